/* A slice selects from a str or a bytes. The whole of one is the object itself. */
#include "strings.h"

void run(void) {
    PyObject *sequences[] = {STR("ab€cé"), BYTES("ab\xff" "cd")};
    PyObject *slices[] = {
        keep(PySlice_New(NULL, NULL, NULL)),       keep(PySlice_New(INT(1), INT(-1), NULL)),
        keep(PySlice_New(NULL, NULL, INT(-1))),    keep(PySlice_New(INT(1), NULL, INT(2))),
        keep(PySlice_New(INT(4), INT(1), NULL)),   keep(PySlice_New(INT(-1), INT(99), NULL)),
        keep(PySlice_New(INT(1), NULL, INT(99))),  keep(PySlice_New(NULL, NULL, INT(0))),
        keep(PySlice_New(STR("one"), NULL, NULL)),
    };
    for (size_t i = 0; i < Py_ARRAY_LENGTH(sequences); i++) {
        for (size_t s = 0; s < Py_ARRAY_LENGTH(slices); s++) {
            PyObject *part = PyObject_GetItem(sequences[i], slices[s]);
            SHOW_INT(part ? Py_REFCNT(part) : 0);
            TAKE(part);
        }
        TAKE(PySequence_GetSlice(sequences[i], 1, -2));
    }
    release_all();
}
