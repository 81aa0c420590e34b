/* Lone surrogates reach stderr as escapes, and stay as they are in formatted text. */
#include "printing.h"

void run(void) {
    PyObject *error = through(call(PyExc_ValueError, "N", PyUnicode_FromFormat("a%cb%c", 0xD800, 0xDCFF)), "f", "\xff.c", 1);
    set(error, "__notes__", build("[N]", PyUnicode_FromFormat("%c%c", 0xD83D, 0xDC0D)));
    TAKE(traceback_call("format_exception", build("(O)", error), NULL));
    PyErr_DisplayException(error);
    PyErr_SetRaisedException(error);
    PyErr_WriteUnraisable(NULL);
    display(call(PyExc_ValueError, "N", PyUnicode_FromStringAndSize("nul\0inside", 10)));
}
