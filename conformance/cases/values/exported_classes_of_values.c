/* The class of each constant, view and iterator is the one that is exported by name. */
#include "samples.h"

extern PyTypeObject _PyNone_Type, _PyNotImplemented_Type;

static void check(PyTypeObject *class, PyObject *owned) {
    printf("%s: %d\n", class->tp_name, Py_IS_TYPE(must(owned), class));
    Py_DECREF(owned);
}

static void check_view(PyTypeObject *view_class, PyTypeObject *iterator_class, PyObject *view) {
    check(iterator_class, PyObject_GetIter(view));
    check(view_class, view);
}

void run(void) {
    check(&_PyNone_Type, Py_NewRef(Py_None));
    check(&_PyNotImplemented_Type, Py_NewRef(Py_NotImplemented));
    check(&PyEllipsis_Type, Py_NewRef(Py_Ellipsis));

    PyObject *tuple = build("(i)", 1), *list = build("[]"), *dict = build("{}");
    check(&PyTupleIter_Type, PyObject_GetIter(tuple));
    check(&PyListIter_Type, PyObject_GetIter(list));
    check(&PySeqIter_Type, PySeqIter_New(list));
    check(&PyCallIter_Type, PyCallIter_New((PyObject *)&PyList_Type, list));
    check_view(&PyDictKeys_Type, &PyDictIterKey_Type, METHOD(dict, "keys", NULL));
    check_view(&PyDictValues_Type, &PyDictIterValue_Type, METHOD(dict, "values", NULL));
    check_view(&PyDictItems_Type, &PyDictIterItem_Type, METHOD(dict, "items", NULL));
    REFS(dict);
    Py_DECREF(dict);
    Py_DECREF(list);
    Py_DECREF(tuple);
}
