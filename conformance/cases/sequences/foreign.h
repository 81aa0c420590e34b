/* Code of a C extension's own, which the library runs in the middle of a call. */
#include "variables.h"

/* The order in which the collector frees objects is nobody's promise, so they go silently. */
static int is_collecting;

static inline void announce(const char *event, PyObject *self) {
    if (!is_collecting) {
        printf("%s of %s; ", event, Py_TYPE(self)->tp_name);
        PENDING();
    }
}

static inline int init_announces(PyObject *self, PyObject *arguments, PyObject *keywords) {
    announce("init", self);
    return ((PyTypeObject *)PyExc_Exception)->tp_init(self, arguments, keywords);
}

static inline int init_raises(PyObject *self, PyObject *arguments, PyObject *keywords) {
    (void)self, (void)arguments, (void)keywords;
    PyErr_SetString(PyExc_OverflowError, "from init");
    return -1;
}

static inline int init_recovers(PyObject *self, PyObject *arguments, PyObject *keywords) {
    init_raises(self, arguments, keywords);
    PyErr_Clear();
    return 0;
}

static inline PyObject *new_gives_a_list(PyTypeObject *class, PyObject *arguments, PyObject *keywords) {
    (void)class, (void)arguments, (void)keywords;
    return PyList_New(0);
}

static inline PyObject *new_gives_a_key_error(PyTypeObject *class, PyObject *arguments, PyObject *keywords) {
    (void)class;
    return PyObject_Call(PyExc_KeyError, arguments, keywords);
}

static inline PyObject *text_is_plain(PyObject *self) {
    return PyUnicode_FromFormat("<a %s>", Py_TYPE(self)->tp_name);
}

static inline PyObject *text_raises(PyObject *self) {
    (void)self;
    PyErr_SetString(PyExc_ZeroDivisionError, "no text");
    return NULL;
}

static inline void death_announces(PyObject *self) {
    announce("death", self);
}

/* The careless way: it overwrites any error that is set. */
static inline void death_raises(PyObject *self) {
    announce("death", self);
    if (!is_collecting) {
        PyErr_SetString(PyExc_BufferError, "from a deallocator");
    }
}

/* The careful way. */
static inline void death_reports(PyObject *self) {
    PyObject *error = PyErr_GetRaisedException();
    death_raises(self);
    PyErr_WriteUnraisable(NULL);
    PyErr_SetRaisedException(error);
}

static inline void free_error_carelessly(PyObject *self) {
    PyTypeObject *class = Py_TYPE(self), *built_in = class;
    while (PyType_HasFeature(built_in, Py_TPFLAGS_HEAPTYPE)) {
        built_in = built_in->tp_base;
    }
    death_raises(self);
    built_in->tp_dealloc(self);
    Py_DECREF(class);
}

typedef struct {
    PyObject_HEAD
    destructor last_act;
} Witness;

static inline void free_witness(PyObject *self) {
    PyTypeObject *class = Py_TYPE(self);
    ((Witness *)self)->last_act(self);
    class->tp_free(self);
    Py_DECREF(class);
}

/* A value with this repr, whose deallocator runs `last_act`. */
static inline PyObject *new_witness(destructor last_act, reprfunc repr) {
    PyType_Slot slots[] = {{Py_tp_dealloc, free_witness}, {Py_tp_repr, repr}, {0, NULL}};
    PyType_Spec spec = {"pool.Witness", sizeof(Witness), 0, Py_TPFLAGS_DEFAULT, slots};
    PyObject *class = must(PyType_FromSpec(&spec));
    PyObject *witness = must(PyType_GenericAlloc((PyTypeObject *)class, 0));
    ((Witness *)witness)->last_act = last_act;
    Py_DECREF(class);
    return witness;
}

static inline PyObject *method_announces(PyObject *unused, PyObject *arguments) {
    (void)unused;
    announce("method", PyTuple_GET_ITEM(arguments, 0));
    Py_RETURN_NONE;
}

static inline PyObject *method_raises(PyObject *unused, PyObject *arguments) {
    method_announces(unused, arguments);
    return is_collecting ? Py_None : PyErr_Format(PyExc_EOFError, "from a method");
}

static inline void set_method(PyObject *class, const char *name, PyCFunction body) {
    static PyMethodDef announces = {"announces", method_announces, METH_VARARGS, NULL};
    static PyMethodDef raises = {"raises", method_raises, METH_VARARGS, NULL};
    PyObject *function = must(PyCFunction_New(body == method_raises ? &raises : &announces, NULL));
    PyObject *method = must(PyInstanceMethod_New(function));
    PyObject_SetAttrString(class, name, method);
    Py_DECREF(method);
    Py_DECREF(function);
}
