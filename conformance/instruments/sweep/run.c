/* Inside one run: choosing the allocation that fails, and recording how the case ends. */
#include "sweep.h"
#include <dlfcn.h>
#include <execinfo.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <ucontext.h>
#include <unistd.h>

enum { NULL_PAGE = 4096 };

extern void *__libc_stack_end;

static bool has_begun, is_exhausted;
static __thread __attribute__((tls_model("initial-exec"))) bool is_tracing;
/* Where the stack ended when exit was called. NULL if main returned. */
static void *exit_frame;

static Stack trace(void) {
    void *frames[2 * FRAMES];
    is_tracing = true;
    int depth = backtrace(frames, 2 * FRAMES);
    is_tracing = false;
    Stack stack = {0};
    for (int i = 0; i < depth && stack.depth < FRAMES; i++) {
        if (holds(library, frames[i]) || holds(program, frames[i])) {
            stack.frames[stack.depth++] = frames[i];
        }
    }
    return stack;
}

/* How often an allocation was made from this call stack before. */
static long count_earlier(Stack stack) {
    static struct {
        uint64_t hash;
        long count;
    } seen[2 * MOST_SITES];
    uint64_t hash = 1;
    for (int i = 0; i < stack.depth; i++) {
        hash = (hash ^ hash >> 29 ^ (uintptr_t)stack.frames[i]) * 0x9e3779b97f4a7c15u;
    }
    size_t slot = (hash >> 32) % (2 * MOST_SITES);
    while (seen[slot].hash && seen[slot].hash != hash) {
        slot = (slot + 1) % (2 * MOST_SITES);
    }
    seen[slot].hash = hash;
    return __atomic_fetch_add(&seen[slot].count, 1, __ATOMIC_RELAXED);
}

static void list_site(long allocation) {
    long earlier = count_earlier(trace());
    /* Start-up is the same in every case. */
    bool is_starting = !Py_IsInitialized() && !Py_IsFinalizing();
    if (earlier < (is_starting ? 1 : most_repeats)) {
        long index = __atomic_fetch_add(&survey->count, 1, __ATOMIC_RELAXED);
        if (index == MOST_SITES) {
            abort();
        }
        survey->sites[index].allocation = allocation;
        survey->sites[index].is_new_stack = earlier == 0;
    }
}

/* Only the library's allocations fail: its own, and those that the C library makes for it. */
bool should_fail(void *caller) {
    if (!has_begun || is_tracing) {
        return false;
    }
    if (!holds(library, holds(c_library, caller) ? trace().frames[0] : caller)) {
        return false;
    }
    long allocation = __atomic_add_fetch(&this_run->allocations, 1, __ATOMIC_RELAXED);
    if (this_run->target == 0) {
        list_site(allocation);
    } else if (allocation == this_run->target) {
        this_run->subject = getpid();
        this_run->failed_at = trace();
        is_exhausted = this_run->stays_exhausted;
        return true;
    }
    return is_exhausted;
}

INTERPOSED void sweep_note_step(void *address) {
    if (exit_frame || this_run->has_strayed) {
        return;
    }
    long step = __atomic_fetch_add(&this_run->steps, 1, __ATOMIC_RELAXED);
    uint32_t place = (uint32_t)((uintptr_t)address - program.start);
    if (this_run->target == 0 && step < MOST_STEPS) {
        survey->path[step] = place;
    } else if (this_run->target != 0) {
        this_run->has_strayed = step >= MOST_STEPS || survey->path[step] != place;
    }
}

INTERPOSED ssize_t write(int file, const void *bytes, size_t size) {
    if (has_begun && file == STDERR_FILENO) {
        size_t said = strlen(this_run->last_words), opening = strlen(FATAL_ERROR);
        bool opens = size >= opening && memcmp(bytes, FATAL_ERROR, opening) == 0;
        if ((said || opens) && said + size < sizeof this_run->last_words) {
            memcpy(this_run->last_words + said, bytes, size);
        }
    }
    return syscall(SYS_write, file, bytes, size);
}

/* A case may fork. Only the process whose allocation failed is of interest then. */
static bool is_subject(void) {
    return this_run->subject == getpid();
}

static void record_signal(int number, siginfo_t *details, void *context) {
    (void)context;
    if (is_subject()) {
        this_run->ended_at = trace();
        bool is_null = number == SIGSEGV && details->si_code == SEGV_MAPERR && (uintptr_t)details->si_addr < NULL_PAGE;
        bool is_in_case = holds(program, this_run->ended_at.frames[0]);
        this_run->ending = number == SIGABRT ? "abort" : is_null && is_in_case ? "null-in-case" : "crash";
    }
    raise(number);
}

static bool is_inside_library(void) {
    Stack stack = trace();
    for (int i = 0; i < stack.depth; i++) {
        if (holds(library, stack.frames[i])) {
            return true;
        }
    }
    return false;
}

/* What another thread holds on its stack would look like a leak. */
static bool is_only_thread(void) {
    struct stat threads;
    return gettid() == getpid() && stat("/proc/self/task", &threads) == 0 && threads.st_nlink == 3;
}

/* A case that gives up half way is finalized for it, so that its leaks can be judged too. */
INTERPOSED void exit(int status) {
    /* Puts the callers' registers on the stack, where the search will find them. */
    __builtin_unwind_init();
    void *volatile frame = NULL;
    exit_frame = (void *)&frame;
    if (is_subject() && Py_IsInitialized() && PyGILState_Check() && is_only_thread() && !is_inside_library()) {
        Py_FinalizeEx();
    }
    ((void (*)(int))dlsym(RTLD_NEXT, "exit"))(status);
    __builtin_unreachable();
}

static void record_exit(int status, void *unused) {
    (void)status, (void)unused;
    has_begun = false;
    if (!is_subject()) {
        return;
    }
    if (Py_IsInitialized()) {
        this_run->ending = "unfinalized";
        return;
    }
    if (exit_frame) {
        keep_what_is_reachable(exit_frame, __libc_stack_end);
        keep_what_is_reachable((void *)program.data_start, (void *)program.end);
    }
    this_run->leaked = count_leaks(&this_run->ended_at);
    this_run->ending = "finalized";
}

void begin_run(void) {
    static char signal_stack[1 << 16];
    sigaltstack(&(stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack}, NULL);
    struct sigaction action = {.sa_sigaction = record_signal, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND};
    const int fatal[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT};
    for (size_t i = 0; i < sizeof fatal / sizeof *fatal; i++) {
        sigaction(fatal[i], &action, NULL);
    }
    /* Registered before the program starts, this runs after every destructor. */
    on_exit(record_exit, NULL);
    this_run->subject = this_run->target == 0 ? getpid() : 0;
    has_begun = true;
}
