/* Before the case starts, forks it once for each run, and prints a line about each:
 *
 *     allocation, stays exhausted, wait status, ending, strayed, leaked, failed at, ended at, message
 *
 * Every run starts from the top, so a case's threads, files and children are its own. */
#include "sweep.h"
#include <dlfcn.h>
#include <execinfo.h>
#include <fcntl.h>
#include <ftw.h>
#include <link.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SECONDS_PER_RUN = 120, MESSAGE_SIZE = 4096, BROKEN = 99 };

Run *this_run;
Survey *survey;
long most_repeats;
Image program, library, c_library;
/* Not stdout, which each case must find unused. */
static FILE *report;

static int find_images(struct dl_phdr_info *object, size_t size, void *unused) {
    (void)size, (void)unused;
    Image image = {.start = object->dlpi_addr};
    for (const Elf64_Phdr *part = object->dlpi_phdr; part < object->dlpi_phdr + object->dlpi_phnum; part++) {
        if (part->p_type == PT_LOAD) {
            image.data_start = (image.start + part->p_vaddr) & ~(uintptr_t)7;
            image.end = image.start + part->p_vaddr + part->p_memsz;
        }
    }
    program = program.end ? program : image;
    library = holds(image, Py_FinalizeEx) ? image : library;
    c_library = holds(image, getpid) ? image : c_library;
    return 0;
}

static void *share(size_t size) {
    return mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind;
    return place->level == 0 ? 0 : remove(path);
}

static void print_stack(Stack stack) {
    for (int i = 0; i < stack.depth; i++) {
        bool is_library = holds(library, stack.frames[i]);
        uintptr_t offset = (uintptr_t)stack.frames[i] - (is_library ? library : program).start;
        fprintf(report, "%s+%#lx ", is_library ? "library" : "case", offset - 1);
    }
    fputc('\t', report);
}

/* The line of stderr that says why the process was stopped. */
static const char *find_message(int errors) {
    static char text[MESSAGE_SIZE];
    if (*this_run->last_words) {
        return strtok(this_run->last_words, "\t\n");
    }
    off_t size = lseek(errors, 0, SEEK_END);
    ssize_t length = pread(errors, text, sizeof text - 1, size < MESSAGE_SIZE ? 0 : size - MESSAGE_SIZE + 1);
    const char *const openings[] = {FATAL_ERROR, "Fatal Python error", "memory allocation of", "panicked at"};
    text[length < 0 ? 0 : length] = '\0';
    for (size_t i = 0; length > 0 && i < sizeof openings / sizeof *openings; i++) {
        char *found = memmem(text, (size_t)length, openings[i], strlen(openings[i]));
        if (found) {
            found[strcspn(found, "\t\n")] = '\0';
            return found;
        }
    }
    return "";
}

/* Returns true in the new process, which is to go on into the case. */
static bool fork_run(long target, bool stays_exhausted) {
    *this_run = (Run){.target = target, .stays_exhausted = stays_exhausted, .ending = "unrecorded"};
    int errors = memfd_create("stderr", 0), status;
    pid_t child = fork();
    if (child == 0) {
        /* A case may send its stderr to its stdout. */
        dup2(errors, STDOUT_FILENO), dup2(errors, STDERR_FILENO), close(errors);
        alarm(SECONDS_PER_RUN);
        begin_run();
        return true;
    }
    if (errors < 0 || child < 0 || waitpid(child, &status, 0) != child) {
        perror("sweep");
        _exit(BROKEN);
    }
    fprintf(report, "%ld\t%d\t%d\t%s\t%d\t%ld\t", target, stays_exhausted, status, this_run->ending,
            this_run->has_strayed, this_run->leaked);
    print_stack(this_run->failed_at);
    print_stack(this_run->ended_at);
    fprintf(report, "%s\n", find_message(errors));
    fflush(report);
    close(errors);
    nftw(".", remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    return false;
}

__attribute__((constructor)) static void supervise(void) {
    /* The first backtrace loads the unwinder, which allocates. */
    backtrace((void *[1]){0}, 1);
    /* Loading a locale for the first time takes the C library hundreds of allocations. */
    setlocale(LC_CTYPE, "");
    setlocale(LC_CTYPE, "C");
    dl_iterate_phdr(find_images, NULL);
    unsetenv("LD_PRELOAD");
    most_repeats = atol(getenv("PYERR_SWEEP_REPEATS"));
    report = fdopen(STDOUT_FILENO, "w");
    this_run = share(sizeof *this_run);
    survey = share(sizeof *survey);
    if (fork_run(0, false)) {
        return;
    }
    unsetenv("PYERR_PROBE_REPORT");
    for (long i = 0; i < survey->count; i++) {
        long target = survey->sites[i].allocation;
        if (fork_run(target, false) || (survey->sites[i].is_new_stack && fork_run(target, true))) {
            return;
        }
    }
    _exit(0);
}
