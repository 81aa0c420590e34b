/* "namereplace" over the planes that hold names, shown as a hash for each block. */
/* Not on 3.13 or 3.15: every build has the names of Unicode 16 */
#include "case.h"

enum { BLOCK = 0x100, STEP = 5 };

void run(void) {
    for (Py_UCS4 first = 0; first < 0x34000; first += BLOCK * STEP) {
        Py_UCS4 block[BLOCK];
        for (Py_UCS4 i = 0; i < BLOCK; i++) {
            block[i] = first + i * STEP;
        }
        PyObject *text = must(PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, block, BLOCK));
        PyObject *named = must(PyUnicode_AsEncodedString(text, "ascii", "namereplace"));
        printf("%x: %zd\n", first, PyObject_Hash(named));
        Py_DECREF(named);
        Py_DECREF(text);
    }
}
