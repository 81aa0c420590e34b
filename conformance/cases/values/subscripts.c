/* PyObject_GetItem, SetItem and DelItem with every kind of key on every kind of container. */
#include "samples.h"

void run(void) {
    EACH(key, build("(iiiNsNO[])", 0, -1, 5, integer("0x10000000000000000"), "k", with_index(build("i", 1)), Py_None)) {
        SHOW(key);
        EACH(object, assorted()) {
            TAKE(PyObject_GetItem(object, key));
            STATUS(PyObject_SetItem(object, key, Py_None));
            STATUS(PyObject_DelItem(object, key));
            SHOW(object);
        }
        REFS(key);
    }
    TAKE(PyObject_GetItem(PyExc_ValueError, Py_None));
    TAKE(PyObject_GetItem(NULL, Py_None));
    STATUS(PyObject_SetItem(Py_None, Py_None, NULL));
    STATUS(PyObject_DelItem(Py_None, NULL));
    STATUS(PyObject_Size(NULL));
}
