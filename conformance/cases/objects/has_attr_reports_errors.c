/* PyObject_HasAttr cannot fail, so it reports any error but AttributeError as unraisable. */
#include "../types/classes.h"

void run(void) {
    PyObject *class = subclass("Touchy", &PyBaseObject_Type), *object = call(class, NULL), *name = build("s", "name"), *found;
    define(class, "__getattr__", Py_NewRef(PyExc_KeyError));
    STATUS(PyObject_HasAttr(object, name));
    STATUS(PyObject_HasAttrString(object, "name"));
    STATUS(PyObject_HasAttrStringWithError(object, "name"));
    STATUS(PyObject_GetOptionalAttr(object, name, &found));
    define(class, "__getattr__", Py_NewRef(PyExc_AttributeError));
    STATUS(PyObject_HasAttr(object, name));
    Py_DECREF(name);
    Py_DECREF(object);
    Py_DECREF(class);
}
