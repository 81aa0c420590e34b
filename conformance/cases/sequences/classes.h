/* Exception classes that are made, called or searched in ways of their own. */
#include "foreign.h"

static inline PyObject *class_with(PyObject *base, int slot, void *function) {
    PyType_Slot slots[] = {{slot, function}, {0, NULL}};
    PyType_Spec spec = {"pool.Custom", 0, 0, Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE, slots};
    return PyType_FromSpecWithBases(&spec, base);
}

static inline PyObject *alloc_announces(PyTypeObject *class, Py_ssize_t count) {
    PyObject *instance = PyType_GenericAlloc(class, count);
    announce("alloc", instance);
    return instance;
}

static inline void free_announces(void *instance) {
    announce("free", instance);
    PyObject_GC_Del(instance);
}

static inline PyObject *call_announces(PyObject *class, PyObject *arguments, PyObject *keywords) {
    announce("call", class);
    return PyType_Type.tp_call(class, arguments, keywords);
}

/* Made on first use and shared, so that their classes can be bases together. */
static PyObject *calling_metaclass, *denying_metaclass;

/* A class whose metaclass has a __call__. */
static inline PyObject *class_with_metaclass(PyObject *base) {
    if (!calling_metaclass) {
        calling_metaclass = must(class_with((PyObject *)&PyType_Type, Py_tp_call, call_announces));
    }
    return PyObject_CallFunction(calling_metaclass, "s(O){ss}", "Called", base, "__module__", "pool");
}

/* A class whose metaclass announces each __subclasscheck__, and denies it. */
static inline PyObject *class_with_no_subclass(PyObject *base) {
    if (!denying_metaclass) {
        denying_metaclass = must(class_with((PyObject *)&PyType_Type, Py_tp_doc, "Denies."));
        set_method(denying_metaclass, "__subclasscheck__", method_announces);
    }
    return PyObject_CallFunction(denying_metaclass, "s(O){ss}", "Childless", base, "__module__", "pool");
}

/* A class that is neither built in nor on the heap. */
static inline PyObject *static_class(void) {
    static PyTypeObject class = {
        PyVarObject_HEAD_INIT(NULL, 0)
        .tp_name = "pool.Static",
        .tp_flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE,
    };
    class.tp_base = (PyTypeObject *)PyExc_LookupError;
    return PyType_Ready(&class) == 0 ? Py_NewRef(&class) : NULL;
}

/* A str that has a repr of its own. */
static inline PyObject *new_odd_str(reprfunc repr) {
    PyObject *class = must(class_with((PyObject *)&PyUnicode_Type, Py_tp_repr, repr));
    PyObject *text = call(class, "s", "odd");
    Py_DECREF(class);
    return text;
}
