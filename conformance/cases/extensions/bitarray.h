/* Loading bitarray, which registers its class with collections.abc and looks up two classes of its package. */
#include "probing.h"

static PyObject *module;

/* The bits that pad the last byte are uninitialised until tobytes() clears them. */
static inline PyObject *bits(const char *digits) {
    PyObject *array = method(module, "bitarray", "s", digits);
    Py_DECREF(method(array, "tobytes", ""));
    return array;
}

static inline PyObject *ten_bits(void) {
    return bits("1101000101");
}

static inline void load_bitarray(void) {
    STAND_IN("collections", "");
    STAND_IN("collections.abc", "sN", "MutableSequence", having("sN", "register", callback(echo)));
    module = load("bitarray._bitarray");
    PyObject *class = must(PyObject_GetAttrString(module, "bitarray"));
    STAND_IN("bitarray", "sOsNsNsN", "bitarray", class, "frozenbitarray", call(&PyType_Type, "s(O){ss}", "frozenbitarray", class, "__module__", "bitarray"),
             "BufferInfo", callback(echo), "_bitarray_reconstructor", PyObject_GetAttrString(module, "_bitarray_reconstructor"));
    Py_DECREF(class);
    fresh_owner = ten_bits;
}
