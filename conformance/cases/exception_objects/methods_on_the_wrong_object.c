/* A class's methods and attributes refuse an instance that lacks its layout. */
#include "instances.h"

void run(void) {
    PyObject *error = call(PyExc_ValueError, "s", "plain");
    TAKE(PyObject_CallMethod(PyExc_OSError, "__str__", "O", error));
    TAKE(PyObject_CallMethod(PyExc_OSError, "__reduce__", "O", error));
    TAKE(PyObject_CallMethod(PyExc_SyntaxError, "__init__", "Os", error, "text"));
    TAKE(PyObject_CallMethod(PyExc_BaseExceptionGroup, "split", "OO", error, PyExc_ValueError));
    TAKE(PyObject_CallMethod(PyExc_BaseException, "add_note", "is", 1, "note"));
    TAKE(PyObject_CallMethod(PyExc_ValueError, "__new__", "O", PyExc_KeyError));
    TAKE(PyObject_CallMethod(PyExc_Exception, "__new__", "Ois", PyExc_OSError, 2, "text"));
    TAKE(PyObject_CallMethod(PyExc_Exception, "__new__", "Oi", PyExc_SystemExit, 2));
    TAKE(PyObject_CallMethod((PyObject *)&PyBaseObject_Type, "__new__", "O", PyExc_KeyError));
    PyObject *member = must(PyObject_GetAttrString(PyExc_OSError, "errno"));
    TAKE(PyObject_CallMethod(member, "__get__", "O", error));
    STATUS(assign(error, "__class__", Py_NewRef(PyExc_KeyError)));
    Py_DECREF(member);
    Py_DECREF(error);
}
