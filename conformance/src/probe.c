/* Linked into every case. Before main() it tells the runner which library the case is running on. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

/* The heap of a program that is not position-independent has addresses as short as ordinary numbers,
 * which the runner must not mask. With a page in its way, malloc moves to long ones. */
static void block_low_heap(void) {
    uintptr_t page = (uintptr_t)sysconf(_SC_PAGESIZE);
    uintptr_t end = ((uintptr_t)sbrk(0) + page - 1) & ~(page - 1);
    mmap((void *)end, page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED_NOREPLACE, -1, 0);
}

static void report_library(const char *report) {
    /* RTLD_NEXT passes over the stub that the program itself may have for the function.
     * This one passes no reference, so no mutant stands in front of it. */
    void *function = dlsym(RTLD_NEXT, "PyErr_Clear");
    Dl_info owner;
    FILE *file = function && dladdr(function, &owner) ? fopen(report, "w") : NULL;
    if (file) {
        fputs(owner.dli_fname, file);
        fclose(file);
    }
}

__attribute__((constructor(101))) static void probe(void) {
    int saved_errno = errno;
    block_low_heap();
    const char *report = getenv("PYERR_PROBE_REPORT");
    if (report) {
        report_library(report);
        unsetenv("PYERR_PROBE_REPORT");
    }
    errno = saved_errno;
}
