/* An error in __del__ is reported as unraisable. */
#include "classes.h"

void run(void) {
    PyObject *class = subclass("Mortal", &PyBaseObject_Type), *object = call(class, NULL);
    define(class, "__del__", Py_NewRef(PyExc_KeyError));
    DO(Py_DECREF(object));
    Py_DECREF(class);
}
