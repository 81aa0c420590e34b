/* Start-up takes SIGINT only if it is at its default, and ignores SIGPIPE and SIGXFSZ. */
#include "case.h"
#include <signal.h>

static void own_handler(int number) {
    printf("own handler got %d\n", number);
}

static void show_dispositions(const char *when) {
    const int numbers[] = {SIGINT, SIGPIPE, SIGXFSZ, SIGTERM};
    printf("%s:", when);
    for (size_t i = 0; i < Py_ARRAY_LENGTH(numbers); i++) {
        struct sigaction action;
        sigaction(numbers[i], NULL, &action);
        void (*handler)(int) = action.sa_handler;
        printf(" %s", handler == SIG_DFL ? "default" : handler == SIG_IGN ? "ignored" : handler == own_handler ? "own" : "caught");
        printf("%s", action.sa_flags & SA_ONSTACK ? "+onstack" : "");
    }
    putchar('\n');
}

static void start_and_interrupt(void (*sigint)(int), int install_handlers) {
    signal(SIGINT, sigint);
    signal(SIGUSR1, own_handler);
    signal(SIGPIPE, SIG_DFL);
    signal(SIGXFSZ, SIG_DFL);
    Py_InitializeEx(install_handlers);
    show_dispositions("running");
    PyErr_SetInterrupt();
    STATUS(PyErr_CheckSignals());
    PyErr_SetInterruptEx(SIGUSR1);
    STATUS(PyErr_CheckSignals());
    Py_Finalize();
    show_dispositions("finished");
}

int main(void) {
    start_and_interrupt(SIG_DFL, 0);
    start_and_interrupt(SIG_DFL, 1);
    start_and_interrupt(SIG_IGN, 1);
    start_and_interrupt(own_handler, 1);
    return 0;
}
