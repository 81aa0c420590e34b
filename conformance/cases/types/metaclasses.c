/* The most derived metaclass of the bases makes the class, and has a say in isinstance and repr. */
#include "classes.h"

void run(void) {
    PyObject *meta = subclass("Meta", &PyType_Type), *other = subclass("Other", &PyType_Type);
    show_layout(meta);
    PyObject *left = call(meta, "s(O){}", "Left", PyExc_Exception), *right = call(other, "s(){}", "Right");
    PyObject *child = subclass("Child", left);
    SHOW(Py_TYPE(child));
    REFS(meta);
    TAKE(new_class("Both", build("(OO)", left, right), build("{}")));
    define(meta, "__instancecheck__", build("i", 1));
    define(meta, "__subclasscheck__", Py_NewRef(PyExc_KeyError));
    STATUS(PyObject_IsInstance(Py_None, child));
    STATUS(PyObject_IsSubclass(right, child));
    STATUS(PyErr_GivenExceptionMatches(child, left));
    define(meta, "__repr__", build("s", "a class"));
    SHOW(child);
    define(meta, "__call__", build("i", 7));
    TAKE(PyObject_CallNoArgs(child));
    DO(PyErr_SetNone(child));
    PyType_Spec spec = {"app.FromSpec", 0, 0, Py_TPFLAGS_DEFAULT, (PyType_Slot[]){{0, NULL}}};
    TAKE(PyType_FromMetaclass((PyTypeObject *)meta, NULL, &spec, NULL));
    TAKE(PyType_FromMetaclass((PyTypeObject *)meta, NULL, &spec, right));
    TAKE(PyType_FromMetaclass(&PyLong_Type, NULL, &spec, NULL));
    define(other, "__new__", build("i", 5));
    TAKE(PyType_FromMetaclass((PyTypeObject *)other, NULL, &spec, NULL));
    TAKE(new_class("Odd", build("(O)", right), build("{}")));
    PyObject *owned[] = {child, left, right, meta, other};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(owned); i++) {
        Py_DECREF(owned[i]);
    }
}
