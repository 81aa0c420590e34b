/* Each type check accepts its own type, and its subclasses unless it is exact. */
#include "case.h"

#define TRY(check) if (check(object)) printf(" " #check)

void run(void) {
    PyObject *objects = build("(OOidsy()[]{}OON)", Py_None, Py_True, 1, 1.5, "text", "bytes",
                              &PyLong_Type, PyExc_KeyError, call(PyExc_KeyError, "i", 1));
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(objects); i++) {
        PyObject *object = PyTuple_GET_ITEM(objects, i);
        printf("%s:", Py_TYPE(object)->tp_name);
        TRY(Py_IsNone); TRY(Py_IsTrue); TRY(Py_IsFalse); TRY(PyBool_Check);
        TRY(PyLong_Check); TRY(PyLong_CheckExact); TRY(PyFloat_Check); TRY(PyFloat_CheckExact);
        TRY(PyUnicode_Check); TRY(PyUnicode_CheckExact); TRY(PyBytes_Check); TRY(PyBytes_CheckExact);
        TRY(PyTuple_Check); TRY(PyTuple_CheckExact); TRY(PyList_Check); TRY(PyList_CheckExact);
        TRY(PyDict_Check); TRY(PyDict_CheckExact); TRY(PyType_Check); TRY(PyType_CheckExact);
        TRY(PyModule_Check); TRY(PyCFunction_Check); TRY(PyFrame_Check); TRY(PyCode_Check);
        TRY(PyExceptionClass_Check); TRY(PyExceptionInstance_Check); TRY(PyTraceBack_Check);
        printf("\n");
        if (PyExceptionInstance_Check(object)) {
            SHOW(PyExceptionInstance_Class(object));
        }
    }
    Py_DECREF(objects);
}
