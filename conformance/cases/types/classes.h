/* Ways to make a class, and to look at one. */
#include "case.h"

/* type(name, bases, namespace). Consumes both arguments and may fail. */
static inline PyObject *new_class(const char *name, PyObject *bases, PyObject *namespace) {
    return PyObject_CallFunction((PyObject *)&PyType_Type, "sNN", name, bases, namespace);
}

static inline PyObject *subclass(const char *name, void *base) {
    return must(new_class(name, build("(O)", base), build("{ss}", "__module__", "app")));
}

static inline PyObject *from_slots(const char *name, int size, unsigned flags, PyType_Slot *slots, void *bases) {
    PyType_Spec spec = {name, size, 0, flags, slots};
    return PyType_FromSpecWithBases(&spec, bases);
}

/* Prints its arguments and returns the object it was made with, or raises that if it is a class. */
static PyObject *answer(PyObject *result, PyObject *args, PyObject *keywords) {
    printf("  called with %zd + %zd\n", PyTuple_GET_SIZE(args), keywords ? PyDict_Size(keywords) : 0);
    if (PyExceptionClass_Check(result)) {
        PyErr_SetString(result, "from the method");
        return NULL;
    }
    return Py_NewRef(result);
}

/* Gives `class` a method that answers with `result`, which it consumes. */
static inline void define(PyObject *class, const char *name, PyObject *result) {
    static PyMethodDef definition = {"answer", (PyCFunction)(void (*)(void))answer, METH_VARARGS | METH_KEYWORDS, NULL};
    PyObject *function = must(PyCFunction_New(&definition, result));
    PyObject *method = must(PyInstanceMethod_New(function));
    printf("define %s: %d\n", name, PyObject_SetAttrString(class, name, method));
    Py_DECREF(method);
    Py_DECREF(function);
    Py_DECREF(result);
}

static inline void show_layout(void *class) {
    PyTypeObject *type = class;
    printf("%s: flags %#lx, size %zd + %zd, dict at %zd, weak list at %zd, base %s\n", type->tp_name, type->tp_flags,
           type->tp_basicsize, type->tp_itemsize, type->tp_dictoffset, type->tp_weaklistoffset,
           type->tp_base ? type->tp_base->tp_name : "none");
}

static inline void show_keys(void *class) {
    PyObject *dict = must(PyType_GetDict(class));
    TAKE(PyDict_Keys(dict));
    Py_DECREF(dict);
}

#define method(object, ...) PyObject_CallMethod((PyObject *)(object), __VA_ARGS__)
#define set(object, name, value) PyObject_SetAttrString((PyObject *)(object), name, (PyObject *)(value))
