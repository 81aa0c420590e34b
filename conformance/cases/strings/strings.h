/* Strings to work on, released together by release_all(), and a view of how one is stored. */
#include "case.h"

static PyObject *kept[4096];
static size_t kept_count;

static inline PyObject *keep(PyObject *owned) {
    return kept[kept_count++] = must(owned);
}

static inline void release_all(void) {
    while (kept_count > 0) {
        Py_DECREF(kept[--kept_count]);
    }
}

/* Borrowed from a literal, which may hold NULs and, as three bytes each, surrogates. */
#define STR(literal) keep(PyUnicode_DecodeUTF8(literal, sizeof(literal) - 1, "surrogatepass"))
#define BYTES(literal) keep(PyBytes_FromStringAndSize(literal, sizeof(literal) - 1))
#define INT(value) keep(PyLong_FromLong(value))

#define METHOD(...) case_take(#__VA_ARGS__, PyObject_CallMethod(__VA_ARGS__))

/* Like TAKE, and shows what the inline macros see. */
#define STORED(owned) show_storage(#owned, (owned))
static inline void show_storage(const char *label, PyObject *text) {
    case_show(label, text);
    if (text) {
        Py_ssize_t length = PyUnicode_GET_LENGTH(text);
        printf("  %s: kind %d, ascii %d, compact %d, references %zd:", Py_TYPE(text)->tp_name, PyUnicode_KIND(text),
               PyUnicode_IS_ASCII(text), PyUnicode_IS_COMPACT(text), Py_REFCNT(text));
        for (Py_ssize_t i = 0; i <= length; i++) {
            printf(" %x", PyUnicode_READ(PyUnicode_KIND(text), PyUnicode_DATA(text), i));
        }
        putchar('\n');
        Py_DECREF(text);
    }
}

/* A borrowed heap subclass of `base` that adds nothing. */
static inline PyObject *subclass_of(PyTypeObject *base) {
    PyType_Slot slots[] = {{0, NULL}};
    PyType_Spec spec = {.name = "m.Sub", .slots = slots};
    return keep(PyType_FromSpecWithBases(&spec, (PyObject *)base));
}
