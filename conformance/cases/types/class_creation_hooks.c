/* Making a class calls __set_name__ and __init_subclass__, and __eq__ alone makes it unhashable. */
#include "classes.h"

void run(void) {
    PyObject *field_class = subclass("Field", &PyBaseObject_Type), *field = call(field_class, NULL);
    define(field_class, "__set_name__", Py_NewRef(Py_None));
    define(field_class, "__get__", build("i", 3));
    PyObject *owner = must(new_class("Owner", build("()"), build("{sOsO}", "field", field, "__eq__", Py_None)));
    ATTR(owner, "field");
    ATTR(owner, "__hash__");
    PyObject *instance = call(owner, NULL);
    STATUS(set(instance, "field", Py_None));
    ATTR(instance, "field");
    define(field_class, "__set__", Py_NewRef(Py_None));
    STATUS(set(instance, "field", Py_None));
    STATUS(set(instance, "field", NULL));
    ATTR(instance, "field");
    define(field_class, "__set_name__", Py_NewRef(PyExc_KeyError));
    TAKE(new_class("Failed", build("()"), build("{sO}", "field", field)));
    define(owner, "__init_subclass__", Py_NewRef(PyExc_KeyError));
    TAKE(new_class("Failed", build("(O)", owner), build("{}")));
    Py_DECREF(instance);
    Py_DECREF(owner);
    Py_DECREF(field);
    Py_DECREF(field_class);
}
