/* Iterators, dictionary views and singletons are instances of the types that the library exports. */
#include "case.h"

extern PyTypeObject _PyNone_Type, _PyNotImplemented_Type;

#define TRY(check) if (check(object)) printf(" " #check)

static void identify(PyObject *object, PyTypeObject *type) {
    printf("%s: %d", type->tp_name, Py_IS_TYPE(must(object), type));
    TRY(PyDictKeys_Check); TRY(PyDictValues_Check); TRY(PyDictItems_Check); TRY(PyDictViewSet_Check);
    TRY(PySeqIter_Check); TRY(PyCallIter_Check); TRY(PySlice_Check);
    printf("\n");
    Py_DECREF(object);
}

static void identify_view(const char *method, PyTypeObject *type, PyTypeObject *iterator_type) {
    PyObject *dict = build("{ii}", 1, 2);
    PyObject *view = must(PyObject_CallMethod(dict, method, NULL));
    identify(PyObject_GetIter(view), iterator_type);
    identify(view, type);
    Py_DECREF(dict);
}

void run(void) {
    identify_view("keys", &PyDictKeys_Type, &PyDictIterKey_Type);
    identify_view("values", &PyDictValues_Type, &PyDictIterValue_Type);
    identify_view("items", &PyDictItems_Type, &PyDictIterItem_Type);

    PyObject *list = build("[]"), *tuple = build("(i)", 1);
    identify(PyObject_GetIter(list), &PyListIter_Type);
    identify(PyObject_GetIter(tuple), &PyTupleIter_Type);
    identify(PySeqIter_New(list), &PySeqIter_Type);
    identify(PyCallIter_New(PyExc_ValueError, Py_None), &PyCallIter_Type);
    identify(PySlice_New(NULL, NULL, NULL), &PySlice_Type);
    Py_DECREF(list);
    Py_DECREF(tuple);

    identify(Py_NewRef(Py_None), &_PyNone_Type);
    identify(Py_NewRef(Py_NotImplemented), &_PyNotImplemented_Type);
    identify(Py_NewRef(Py_Ellipsis), &PyEllipsis_Type);
}
