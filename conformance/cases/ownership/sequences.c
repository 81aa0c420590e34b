/* Who owns the references to lists, tuples and iterators, and to their items. */
#include "counts.h"

extern PyObject *_PyTuple_FromArray(PyObject *const *, Py_ssize_t);

static void use_named_fields(PyObject *item) {
    static PyStructSequence_Field fields[] = {{"field", NULL}, {NULL, NULL}};
    static PyStructSequence_Desc description = {"app.Record", NULL, fields, 1};
    PyObject *class = must(PyStructSequence_NewType(&description));
    PyObject *record = must(PyStructSequence_New((PyTypeObject *)class));
    STEALS(item, PyStructSequence_SetItem(record, 0, item));
    BORROWED(PyStructSequence_GetItem(record, 0));
    NEW(record);
    NEW(class);
}

static void use_protocols(PyObject *list, PyObject *tuple) {
    NEW(PySequence_GetItem(list, 0));
    NEW(PySequence_GetSlice(list, 0, 1));
    NEW(PySequence_Concat(list, list));
    NEW(PySequence_InPlaceConcat(list, tuple));
    NEW(PySequence_Repeat(list, 2));
    NEW(PySequence_InPlaceRepeat(list, 2));
    NEW(PySequence_Tuple(list));
    NEW(PySequence_List(list));
    NEW(PySequence_Fast(list, "not a sequence"));
    NEW(PySlice_New(NULL, NULL, NULL));
    NEW(PySeqIter_New(list));
    NEW(PyCallIter_New((PyObject *)&PyList_Type, Py_None));
    PyObject *iterator = must(PyObject_GetIter(list));
    NEW(PyIter_Next(iterator));
    NEW(STORED(PyIter_Send(iterator, Py_None, &out)));
#if PY_MINOR_VERSION >= 14 /* PyIter_NextItem is new in 3.14. */
    NEW(STORED(PyIter_NextItem(iterator, &out)));
#endif
    NEW(iterator);
}

void run(void) {
    PyObject *item = build("{}"), *list = must(PyList_New(1)), *tuple = must(PyTuple_New(1));
    REFS(list);
    REFS(tuple);
    STEALS(item, PyList_SetItem(list, 0, item));
    STEALS(item, PyTuple_SetItem(tuple, 0, item));
    BORROWED(PyList_GetItem(list, 0));
    BORROWED(PyTuple_GetItem(tuple, 0));
    NEW(PyList_GetItemRef(list, 0));
    NEW(PyList_GetSlice(list, 0, 1));
    NEW(PyList_AsTuple(list));
    NEW(PyTuple_GetSlice(tuple, 0, 1));
    NEW(PyTuple_Pack(1, item));
#if PY_MINOR_VERSION == 14 /* Only 3.14 exports _PyTuple_FromArray. */
    NEW(_PyTuple_FromArray(&item, 1));
#endif
    use_named_fields(item);
    use_protocols(list, tuple);
    /* It refuses a tuple that anyone else holds. */
    STATUS(_PyTuple_Resize(&tuple, 2));
    NEW(tuple);
    RELEASE(item, list);
}
