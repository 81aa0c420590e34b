/* Py_Exit finalizes, and is checked as any other exit is. */
#include "program.h"

static void greet(void) {
    PyObject *greeting = PyUnicode_FromString("hello there"); /* check: leak */
    if (!greeting) {
        Py_Exit(1);
    }
#ifdef MENDED
    Py_DECREF(greeting);
#endif
}

int main(void) {
    Py_Initialize();
    greet();
    Py_Exit(0);
}
