/* A traceback shows a file as it is now, unless its size and time are both unchanged. */
#include "tracebacks.h"
#include <utime.h>

static void rewrite(const char *text, time_t modified) {
    write_file("changing.c", text, strlen(text));
    utime("changing.c", &(struct utimbuf){modified, modified});
    show_source_line("changing.c", 1);
}

void run(void) {
    show_source_line("changing.c", 1);
    rewrite("first\n", 1000);
    rewrite("longer\n", 1000);
    rewrite("sooner\n", 2000);
    rewrite("unseen\n", 2000);
    remove("changing.c");
    show_source_line("changing.c", 1);
}
