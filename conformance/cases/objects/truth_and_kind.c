/* Truth, type, callability and weak reference support of assorted objects. */
#include "../types/classes.h"

void run(void) {
    PyObject *class = subclass("Class", PyExc_Exception);
    PyObject *objects = build("[Oidsy()[i]{}ON]", Py_None, 0, 0.5, "", "x", 0, class, call(class, NULL));
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(objects); i++) {
        PyObject *object = PyList_GET_ITEM(objects, i);
        STATUS(PyObject_IsTrue(object));
        STATUS(PyObject_Not(object));
        STATUS(PyCallable_Check(object));
        TAKE(PyObject_Type(object));
        SHOW_INT(PyType_SUPPORTS_WEAKREFS(Py_TYPE(object)));
    }
    TAKE(PyObject_Type(NULL));
    STATUS(PyCallable_Check(NULL));
    DO(PyObject_ClearWeakRefs(objects));
    Py_DECREF(objects);
    Py_DECREF(class);
}
