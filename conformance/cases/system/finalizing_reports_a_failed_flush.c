/* A full or closed descriptor is survived, and text that could not be written makes Py_FinalizeEx fail. */
#include "case.h"
#include <fcntl.h>

static void attempt(int descriptor, const char *name, int full) {
    int saved = dup(descriptor), device = open("/dev/full", O_WRONLY);
    Py_Initialize();
    full ? dup2(device, descriptor) : close(descriptor);
    int written = PyFile_WriteString("lost\n", PySys_GetObject(name));
    PyObject *raised = PyErr_Occurred();
    PyErr_Clear();
    int finalized = Py_FinalizeEx();
    dup2(saved, descriptor);
    printf("%s: written %d, OSError %d, finalized %d\n", name, written, raised == PyExc_OSError, finalized);
    close(saved);
    close(device);
}

int main(void) {
    attempt(STDOUT_FILENO, "stdout", 1);
    attempt(STDERR_FILENO, "stderr", 1);
    attempt(STDOUT_FILENO, "stdout", 0);
    attempt(STDERR_FILENO, "stderr", 0);

    close(STDERR_FILENO);
    Py_Initialize();
    SHOW(PySys_GetObject("stderr"));
    return Py_FinalizeEx();
}
