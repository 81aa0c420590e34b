/* Reports to a stderr that is closed, full or a broken pipe are lost, and the program goes on. */
#include "strain.h"

static void report_everything(const char *state) {
    puts(state);
    PyErr_SetString(PyExc_ValueError, "printed");
    DO(PyErr_PrintEx(0));
    PyErr_SetString(PyExc_ValueError, "unraisable");
    DO(PyErr_WriteUnraisable(Py_None));
    STATUS(PyErr_WarnEx(PyExc_UserWarning, state, 1));
    DO(PySys_WriteStderr("%s\n", state));
}

static void become_stderr(int descriptor) {
    dup2(descriptor, STDERR_FILENO);
    close(descriptor);
}

int main(void) {
    Py_Initialize();
    become_stderr(open("/dev/full", O_WRONLY));
    report_everything("a full device");

    int ends[2];
    SHOW_INT(pipe(ends));
    close(ends[0]);
    become_stderr(ends[1]);
    report_everything("a pipe that nobody reads");

    SHOW_INT(pipe2(ends, O_NONBLOCK));
    while (write(ends[1], (char[512]){0}, 512) > 0) {
    }
    become_stderr(ends[1]);
    report_everything("a full pipe that does not block");

    close(STDERR_FILENO);
    report_everything("closed");
    SHOW_INT(Py_FinalizeEx());

    Py_Initialize();
    report_everything("closed from the start");
    SHOW_INT(Py_FinalizeEx());
    return 0;
}
