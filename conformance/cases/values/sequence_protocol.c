/* The PySequence_ functions on sequences and on what is not one. */
#include "samples.h"

void run(void) {
    PyObject *two = build("i", 2), *more = build("[i]", 0);
    EACH(object, assorted()) {
        SHOW(object);
        SHOW_INT(PySequence_Check(object));
        STATUS(PyObject_Size(object));
        STATUS((PyObject_Length)(object));
        STATUS(PySequence_Size(object));
        TAKE(PySequence_GetItem(object, -1));
        TAKE(PySequence_GetItem(object, 2));
        TAKE(PySequence_GetSlice(object, -1, 9));
        TAKE(PySequence_Tuple(object));
        TAKE(PySequence_List(object));
        TAKE(PySequence_Fast(object, "my own words"));
        STATUS(PySequence_Contains(object, two));
        STATUS(PySequence_Count(object, two));
        STATUS(PySequence_Index(object, two));
        TAKE(PySequence_Concat(object, object));
        TAKE(PySequence_Concat(object, more));
        TAKE(PySequence_Repeat(object, 2));
        TAKE(PySequence_Repeat(object, -1));
        TAKE(PySequence_Repeat(object, PY_SSIZE_T_MAX));
        TAKE(PySequence_InPlaceConcat(object, more));
        TAKE(PySequence_InPlaceRepeat(object, 2));
        STATUS(PySequence_SetItem(object, -1, two));
        STATUS(PySequence_SetItem(object, 99, two));
        STATUS(PySequence_DelItem(object, 0));
        STATUS(PySequence_SetSlice(object, 0, 2, more));
        STATUS(PySequence_DelSlice(object, -2, -1));
        SHOW(object);
        REFS(object);
    }
#undef PySequence_Length
#undef PySequence_In
#undef PyObject_Length
    STATUS(PySequence_Length(more));
    STATUS(PyObject_Length(more));
    STATUS(PySequence_In(more, two));
    TAKE(PySequence_GetItem(NULL, 0));
    TAKE(PySequence_Tuple(NULL));
    PyErr_SetString(PyExc_KeyError, "from the call that made the argument");
    TAKE(PySequence_Fast(NULL, ""));
    Py_DECREF(more);
    Py_DECREF(two);
}
