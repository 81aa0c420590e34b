/* Classes that let a case see when foreign code runs. */
#include "../plumbing.h"

static inline PyObject *class_from_slots(const char *name, PyObject *base, PyType_Slot *slots) {
    PyType_Spec spec = {name, 0, 0, Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE, slots};
    return class_from_spec(&spec, base);
}

static inline PyObject *class_with(const char *name, PyObject *base, int slot, void *function) {
    PyType_Slot slots[] = {{slot, function}, {0, NULL}};
    return class_from_slots(name, base, slots);
}

static inline PyObject *new_error_class(const char *name, PyObject *base) {
    return must(PyErr_NewException(name, base, NULL));
}

static inline int announce_init(PyObject *self, PyObject *arguments, PyObject *keywords) {
    printf("init of %s with %zd arguments; ", Py_TYPE(self)->tp_name, PyTuple_GET_SIZE(arguments));
    PENDING();
    return ((PyTypeObject *)PyExc_Exception)->tp_init(self, arguments, keywords);
}

static inline int failing_init(PyObject *self, PyObject *arguments, PyObject *keywords) {
    (void)self, (void)arguments, (void)keywords;
    PyErr_SetString(PyExc_OverflowError, "init failed");
    return -1;
}

static inline PyObject *new_giving_a_list(PyTypeObject *class, PyObject *arguments, PyObject *keywords) {
    (void)class, (void)arguments, (void)keywords;
    return PyList_New(0);
}

static inline PyObject *new_giving_a_key_error(PyTypeObject *class, PyObject *arguments, PyObject *keywords) {
    (void)class;
    return PyObject_Call(PyExc_KeyError, arguments, keywords);
}

static inline void announce_death(PyObject *self) {
    PyTypeObject *class = Py_TYPE(self);
    printf("%s dies; ", class->tp_name);
    PENDING();
    class->tp_free(self);
    Py_DECREF(class);
}

/* An object that says when it is freed, and what error is set then. */
static inline PyObject *new_witness(const char *name) {
    PyObject *class = class_with(name, NULL, Py_tp_dealloc, announce_death);
    PyObject *witness = must(PyObject_CallNoArgs(class));
    Py_DECREF(class);
    return witness;
}

static inline PyObject *new_traceback(void) {
    PyErr_SetNone(PyExc_Exception);
    add_traceback_entry("function", "file.c", 1);
    PyObject *error = take_raised();
    PyObject *traceback = must(PyException_GetTraceback(error));
    Py_DECREF(error);
    return traceback;
}
