/* The main() of every workload: PROGRAM SIZE [STEPS].
 *
 * It checks the workload and prints the path of the library that it runs on. It then times STEPS
 * steps, or else each count that arrives on stdin, and prints the nanoseconds taken and the peak
 * resident memory in KiB. A failure prints a line that starts with "error: ". */
#include "driver.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <time.h>

long size;
char *messages[VARIANTS];
static FILE *captured;

#define REQUIRE(condition) ((condition) ? (void)0 : fail(__FILE__, __LINE__, #condition))

void fail(const char *file, int line, const char *expectation) {
    printf("error: %s:%d: expected %s\n", file, line, expectation);
    exit(1);
}

__attribute__((weak)) void prepare(void) {}

void capture_stderr(void) {
    captured = fdopen(memfd_create("stderr", 0), "r");
    REQUIRE(captured && dup2(fileno(captured), STDERR_FILENO) >= 0);
}

long captured_lines_with(const char *text) {
    char *line = NULL;
    size_t capacity = 0;
    long count = 0;
    fflush(captured);
    rewind(captured);
    while (getline(&line, &capacity, captured) >= 0) count += strstr(line, text) != NULL;
    free(line);
    return count;
}

void discard_stderr(void) {
    int null = open("/dev/null", O_WRONLY);
    REQUIRE(null >= 0 && dup2(null, STDERR_FILENO) >= 0);
    close(null);
    fclose(captured);
}

static void make_messages(void) {
    static const char words[] = "the field is outside the range that this record allows for its kind";
    for (int i = 0; i < VARIANTS; i++) {
        int length = 8 + i * 37 % VARIANTS;
        REQUIRE(asprintf(&messages[i], "#%02d %.*s", i, length - 4, words) == length);
    }
}

/* getrusage() will not do: its peak includes the process that started this one. */
static long peak_kib(void) {
    FILE *status = fopen("/proc/self/status", "r");
    REQUIRE(status);
    char line[256];
    long peak = 0;
    while (fgets(line, sizeof line, status) && sscanf(line, "VmHWM: %ld", &peak) != 1) {}
    fclose(status);
    REQUIRE(peak > 0);
    return peak;
}

static long long nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static void time_steps(size_t count) {
    long long start = nanoseconds();
    run_steps(count);
    long long elapsed = nanoseconds() - start;
    REQUIRE(!PyErr_Occurred());
    printf("%lld %ld\n", elapsed, peak_kib());
}

int main(int argc, char **argv) {
    setvbuf(stdout, NULL, _IOLBF, 0);
    REQUIRE(argc == 2 || argc == 3);
    size = atol(argv[1]);
    make_messages();
    /* A background job starts with SIGINT ignored, and would get no handler for it. */
    signal(SIGINT, SIG_DFL);
    Py_Initialize();
    prepare();
    check_steps();

    Dl_info library;
    REQUIRE(dladdr(dlsym(RTLD_DEFAULT, "PyErr_SetString"), &library));
    puts(library.dli_fname);

    if (argc == 3) {
        time_steps(strtoull(argv[2], NULL, 10));
    } else {
        for (size_t count; scanf("%zu", &count) == 1;) time_steps(count);
    }
    REQUIRE(Py_FinalizeEx() == 0);
    return 0;
}
