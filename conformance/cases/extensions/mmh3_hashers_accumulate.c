/* mmh3's static types take data in pieces, copy themselves and have read-only attributes. */
#include "probing.h"

void run(void) {
    PyObject *module = load("mmh3");
    EACH(class, "mmh3_32", "mmh3_x64_128", "mmh3_x86_128") {
        VARY(module, class, "yi", "start", 42);
        PyObject *hasher = method(module, class, "");
        VARY(hasher, "update", "y", "a piece that is longer than a block");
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
