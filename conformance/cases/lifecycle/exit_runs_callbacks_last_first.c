/* Py_Exit finalizes, which runs up to 32 callbacks in reverse, and exits with the status given. */
#include "case.h"

static void first(void) {
    printf("first registered; initialized: %d\n", Py_IsInitialized());
}

static void later(void) {
    putchar('.');
}

void run(void) {
    SHOW_INT(Py_AtExit(first));
    int accepted = 0;
    while (accepted < 100 && Py_AtExit(later) == 0) {
        accepted++;
    }
    SHOW_INT(accepted);
    Py_Exit(7);
}
