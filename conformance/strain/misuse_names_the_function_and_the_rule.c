/* A misuse that crashes libpython stops the process with the function's name and the rule it broke. */
#include "misuse.h"

#define MISUSE(name, ...) static void name(void *unused) { (void)unused; __VA_ARGS__; }
#define WITHOUT_GIL(...) Py_Initialize(); PyEval_SaveThread(); __VA_ARGS__

MISUSE(raising_before_start, PyErr_SetString(PyExc_ValueError, "early"))
MISUSE(asking_before_start, PyErr_Occurred())
MISUSE(formatting_before_start, PyErr_Format(PyExc_ValueError, "%d", 1))
MISUSE(making_a_class_before_start, PyErr_NewException("case.Error", NULL, NULL))
MISUSE(raising_after_the_end, Py_Initialize(); Py_Finalize(); PyErr_SetNone(PyExc_ValueError))
MISUSE(raising_without_the_gil, WITHOUT_GIL(PyErr_SetObject(PyExc_ValueError, Py_None)))
MISUSE(clearing_without_the_gil, WITHOUT_GIL(PyErr_Clear()))
MISUSE(printing_without_the_gil, WITHOUT_GIL(PyErr_Print()))
MISUSE(warning_without_the_gil, WITHOUT_GIL(PyErr_WarnEx(PyExc_UserWarning, "text", 1)))
MISUSE(errno_without_the_gil, WITHOUT_GIL(PyErr_SetFromErrno(PyExc_OSError)))
MISUSE(null_message, Py_Initialize(); PyErr_SetString(PyExc_ValueError, NULL))
MISUSE(null_format, Py_Initialize(); PyErr_Format(PyExc_ValueError, NULL))
MISUSE(null_output, Py_Initialize(); PyErr_Fetch(NULL, NULL, NULL))
MISUSE(null_exception, Py_Initialize(); PyException_GetCause(NULL))
MISUSE(not_an_exception, Py_Initialize(); PyException_GetCause(Py_None))

int main(void) {
    void (*const misuses[])(void *) = {
        raising_before_start, asking_before_start, formatting_before_start, making_a_class_before_start,
        raising_after_the_end, raising_without_the_gil, clearing_without_the_gil, printing_without_the_gil,
        warning_without_the_gil, errno_without_the_gil, null_message, null_format, null_output,
        null_exception, not_an_exception,
    };
    for (size_t i = 0; i < Py_ARRAY_LENGTH(misuses); i++) {
        Stop stop = stop_of(misuses[i], NULL);
        printf("signal %d: %s\n", stop.signal, stop.message);
    }
    return 0;
}
