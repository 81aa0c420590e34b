/* A width or precision that no memory could hold is a MemoryError. */
#include "formatting.h"

void run(void) {
    FORMAT("%9223372036854775807d", 1);
    FORMAT("%4611686018427387904d", 1);
    FORMAT("%-4611686018427387904x", 1);
    FORMAT("%04611686018427387904d", 1);
    FORMAT("%.4611686018427387904d", 1);
    FORMAT("%4611686018427387904s", "text");
    FORMAT("before %9223372036854775807s", "text");
    FORMAT("%4611686018427387904R", Py_None);
    FORMAT("%.9223372036854775807s|%.9223372036854775807R", "text", Py_None);
    SHOW(PyErr_Format(PyExc_ValueError, "%4611686018427387904d", 1));

    PyObject *wide = must(PyUnicode_FromFormat("%100000d|%-100000s|%.100000d", 1, "a", 2));
    STATUS(PyUnicode_GetLength(wide));
    TAKE(PyUnicode_Substring(wide, 99997, 100004));
    Py_DECREF(wide);
}
