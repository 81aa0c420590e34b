/* Each function is called with all its arguments zero: with the GIL, without it, and before start-up.
 * It must return, or stop the process with a message. Any that does otherwise is listed. */
#include "misuse.h"
#include <dlfcn.h>
#include <signal.h>

static void call_with_zeros(void *function) {
    ((void (*)(long, ...))function)(0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0.0, 0.0);
}

static void call_each(const char *state, char **names) {
    int returned = 0, stopped = 0;
    for (; *names; names++) {
        /* Every container's release ends in this one, which pays for no check. */
        if (strcmp(*names, "PyObject_GC_Del") == 0) {
            continue;
        }
        Stop stop = stop_of(call_with_zeros, dlsym(RTLD_DEFAULT, *names));
        if (stop.signal == 0) {
            returned++;
        } else if (stop.signal == SIGABRT && (strstr(stop.message, "pyerr: fatal error") || strstr(*names, "FatalError"))) {
            stopped++;
        } else {
            printf("%s: signal %d: %s\n", *names, stop.signal, stop.message);
        }
    }
    printf("%s: over 50 returned: %d, over 50 were stopped: %d\n", state, returned > 50, stopped > 50);
}

int main(int count, char **arguments) {
    (void)count;
    call_each("before start-up", arguments + 1);
    Py_Initialize();
    call_each("with the GIL", arguments + 1);
    Py_BEGIN_ALLOW_THREADS
    call_each("without the GIL", arguments + 1);
    Py_END_ALLOW_THREADS
    return Py_FinalizeEx();
}
