/* split and subgroup keep the nesting, and give back a group that matches as a whole. */
#include "groups.h"

void run(void) {
    PyObject *error = nested_group();
    PyObject *conditions = build("[OOO(OO)()(Oi)((O))OiO]", PyExc_ValueError, PyExc_OSError, PyExc_Exception,
                                 PyExc_TypeError, PyExc_LookupError, PyExc_TypeError, 1, PyExc_TypeError,
                                 &PyLong_Type, 1, error);
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(conditions); i++) {
        PyObject *condition = PyList_GET_ITEM(conditions, i);
        SHOW(condition);
        TAKE(PyObject_CallMethod(error, "split", "(O)", condition));
        PyObject *part = PyObject_CallMethod(error, "subgroup", "(O)", condition);
        SHOW_INT(part == error);
        TAKE(part);
    }
    Py_DECREF(conditions);
    TAKE(PyObject_CallMethod(error, "split", NULL));
    REFS(error), REFS(MEMBER(error, 0)), REFS(MEMBER(error, 1));
    Py_DECREF(error);
}
