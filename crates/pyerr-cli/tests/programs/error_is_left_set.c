/* A failure goes unnoticed until the end. */
#include "program.h"

int main(void) {
    Py_Initialize();
    long number = PyLong_AsLong(Py_None); /* check: error-left-set */
#ifdef MENDED
    if (number == -1 && PyErr_Occurred()) {
        PyErr_Print();
    }
#endif
    printf("%ld\n", number);
    return 0;
}
