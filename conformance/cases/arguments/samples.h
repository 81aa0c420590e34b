/* Arguments of every kind, and a way to try a format on each. */
#include "case.h"

static inline PyObject *instance_of(const char *name, PyType_Slot *slots) {
    PyType_Spec spec = {.name = name, .basicsize = sizeof(PyObject), .slots = slots};
    PyObject *type = must(PyType_FromSpec(&spec));
    PyObject *instance = must(PyObject_CallNoArgs(type));
    Py_DECREF(type);
    return instance;
}

static inline PyObject *seven(PyObject *self) {
    (void)self;
    return PyLong_FromLong(7);
}

static inline PyObject *short_repr(PyObject *self) {
    return PyUnicode_FromString(Py_TYPE(self)->tp_name);
}

static inline PyObject *numbers(void) {
    PyType_Slot slots[] = {{Py_nb_index, seven}, {Py_tp_repr, short_repr}, {0, NULL}};
    return build("[iiiiiiiLLLKNNdOOsN]", 0, -1, 255, 256, 32768, -32769, 65537, 1LL << 31, -(1LL << 31) - 1, LLONG_MIN,
                 ULLONG_MAX, PyLong_FromString("18446744073709551617", NULL, 10), instance_of("demo.Index", slots), 1.5,
                 Py_True, Py_None, "1", PyList_New(0));
}

static inline PyObject *texts(void) {
    return build("[ssss#Nyyy#Oi]", "", "a", "caf\xc3\xa9", "a\0b", (Py_ssize_t)3, PyUnicode_FromOrdinal(0xdc80), "b",
                 "bytes", "a\0b", (Py_ssize_t)3, Py_None, 5);
}

/* Calls `attempt` with each sample as the only argument, then releases the samples. */
static inline void for_each(PyObject *samples, const char *format, void (*attempt)(PyObject *, const char *)) {
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(samples); i++) {
        PyObject *args = build("(O)", PyList_GET_ITEM(samples, i));
        case_show(format, PyTuple_GET_ITEM(args, 0));
        attempt(args, format);
        if (PyErr_Occurred()) {
            SHOW_ERROR();
        }
        Py_DECREF(args);
    }
    Py_DECREF(samples);
}

static inline void print_bytes(const void *bytes, Py_ssize_t size) {
    printf("  %s %zd:", bytes ? "bytes" : "NULL", size);
    for (Py_ssize_t i = 0; bytes && i < size; i++) {
        printf(" %02x", ((const unsigned char *)bytes)[i]);
    }
    putchar('\n');
}
