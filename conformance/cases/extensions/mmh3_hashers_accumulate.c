/* mmh3's static types take data in pieces, copy themselves and have read-only attributes. */
#include "probing.h"

/* Lends a table, even to a caller who asked for plain bytes. */
static int lend_table(PyObject *self, Py_buffer *view, int flags) {
    static Py_ssize_t shape[] = {2, 2};
    int status = PyBuffer_FillInfo(view, self, "abcd", 4, 1, flags);
    view->ndim = 2;
    view->shape = shape;
    return status;
}

void run(void) {
    PyObject *module = load("mmh3");
    EACH(class, "mmh3_32", "mmh3_x64_128", "mmh3_x86_128") {
        VARY(module, class, "yi", "start", 42);
        PyObject *hasher = method(module, class, "");
        VARY(hasher, "update", "y", "a piece that is longer than a block");
        TRY(hasher, "update", "N", instance_with("probe.Table", (PyType_Slot[]){{Py_bf_getbuffer, lend_table}, {0, NULL}}));
        PyObject *copy = method(hasher, "copy", "");
        TRY(copy, "update", "y", "more");
        EACH(name, "digest", "sintdigest", "uintdigest", "stupledigest", "utupledigest") {
            if (PyObject_HasAttrString(hasher, name)) {
                VARY(hasher, name, "");
                TRY(copy, name, "");
                TRY((PyObject *)Py_TYPE(hasher), name, "i", 1);
            }
        }
        EACH(name, "name", "digest_size", "block_size", "absent") {
            case_take(name, PyObject_GetAttrString(hasher, name));
            STATUS(PyObject_SetAttrString(hasher, name, Py_None));
        }
        TAKE(PyErr_NewException("probe.Derived", (PyObject *)Py_TYPE(hasher), NULL));
        Py_DECREF(copy);
        Py_DECREF(hasher);
    }
    Py_DECREF(module);
}
