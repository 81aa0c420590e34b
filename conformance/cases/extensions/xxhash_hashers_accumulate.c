/* xxhash's heap types take data in pieces, under a mutex once the data is large. */
#include "probing.h"

void run(void) {
    PyObject *module = load("xxhash._xxhash"), *large = must(PyBytes_FromStringAndSize(NULL, 100000));
    memset(PyBytes_AS_STRING(large), 'x', 100000);
    EACH(class, "xxh32", "xxh64", "xxh3_64", "xxh3_128") {
        VARY(module, class, "yi", "start", 42);
        VARY_KEYWORDS(module, class, build("(y)", "start"), "data", "seed");
        PyObject *hasher = method(module, class, "yi", "start", 42);
        VARY(hasher, "update", "y", "piece");
        VARY(hasher, "__init__", "yi", "anew", 7);
        attempt(hasher, "update", build("()"), build("{sO}", "data", large));
        attempt(hasher, "update", build("(y)", ""), build("{sy}", "data", ""));
        PyObject *copy = method(hasher, "copy", "");
        VARY(hasher, "reset", "");
        EACH(name, "digest", "hexdigest", "intdigest") {
            VARY(hasher, name, "");
            TRY(copy, name, "");
        }
        EACH(name, "name", "seed", "digest_size", "digestsize", "block_size", "absent") {
            case_take(name, PyObject_GetAttrString(hasher, name));
            STATUS(PyObject_SetAttrString(hasher, name, Py_None));
        }
        STATUS(PyObject_SetAttrString((PyObject *)Py_TYPE(hasher), "added", Py_None));
        REFS(Py_TYPE(hasher));
        Py_DECREF(copy);
        Py_DECREF(hasher);
    }
    Py_DECREF(large);
    Py_DECREF(module);
}
