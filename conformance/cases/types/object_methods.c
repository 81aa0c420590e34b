/* The methods that every object inherits. */
#include "classes.h"

void run(void) {
    PyObject *class = subclass("Class", &PyBaseObject_Type), *object = call(class, NULL), *error = call(PyExc_KeyError, "i", 1);
    TAKE(method(object, "__sizeof__", NULL));
    TAKE(method(object, "__format__", "i", 1));
    TAKE(method(object, "__subclasshook__", "i", 1));
    TAKE(method(object, "__ne__", "O", object));
    TAKE(method(object, "__init__", "i", 1));
    TAKE(method(error, "__reduce_ex__", "i", 2));
    TAKE(method(&PyBaseObject_Type, "__init__", "Oi", error, 1));
    TAKE(method(&PyType_Type, "__prepare__", "s()", "Name"));
    TAKE(method(&PyType_Type, "__init__", "Oii", class, 1, 2));
    TAKE(method(&PyType_Type, "__new__", "Oi", &PyType_Type, 1));
    TAKE(method(class, "__instancecheck__", "O", object));
    TAKE(method(class, "__subclasscheck__", "O", object));
    STATUS(set(object, "__dict__", Py_None));
    STATUS(set(object, "__dict__", NULL));
    STATUS(set(object, "__weakref__", Py_None));
    Py_DECREF(error);
    Py_DECREF(object);
    Py_DECREF(class);
}
