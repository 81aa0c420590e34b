/* Sorting keeps equal items in order, and notices a list that changes under it. */
#include "samples.h"

static PyObject *sorted_list;

static PyObject *meddle(PyObject *self, PyObject *other, int op) {
    (void)self, (void)other, (void)op;
    STATUS(PyList_Size(sorted_list));
    return PyList_Append(sorted_list, Py_None) < 0 ? NULL : Py_NewRef(Py_False);
}

void run(void) {
    PyObject *list = build("[]");
    for (int i = 0; i < 100; i++) {
        PyObject *item = must(i % 3 ? PyLong_FromLong(i * 37 % 11) : PyFloat_FromDouble(i * 37 % 11));
        PyList_Append(list, item);
        Py_DECREF(item);
    }
    STATUS(PyList_Sort(list));
    SHOW(list);
    PyObject *sort = must(PyObject_GetAttrString(list, "sort")), *nothing = build("()");
    EACH(keywords, build("({si}{sO}{sO}{si})", "reverse", 1, "key", &PyBool_Type, "key", &PyList_Type, "order", 1)) {
        TAKE(PyObject_Call(sort, nothing, keywords));
        SHOW(list);
    }
    Py_DECREF(nothing);
    Py_DECREF(sort);
    Py_DECREF(list);

    sorted_list = build("[Ni]", with_slot("samples.Meddler", Py_tp_richcompare, meddle, build("")), 1);
    STATUS(PyList_Sort(sorted_list));
    TAKE(sorted_list);
}
