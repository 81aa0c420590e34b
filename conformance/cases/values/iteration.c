/* Iterators run to their end, release their container there, and pass errors on. */
#include "samples.h"

void run(void) {
    EACH(object, assorted()) {
        SHOW(object);
        STATUS(PyObject_LengthHint(object, 42));
        SHOW_INT(PyIter_Check(object));
        PyObject *iterator = PyObject_GetIter(object);
        if (!iterator) {
            SHOW_ERROR();
#if PY_MINOR_VERSION >= 14 /* PyIter_NextItem is new in 3.14. */
            STATUS(PyIter_NextItem(object, &(PyObject *){NULL}));
#endif
            continue;
        }
        SHOW(Py_TYPE(iterator));
        SHOW_INT(PyIter_Check(iterator));
        TAKE(PyIter_Next(iterator));
        STATUS(PyObject_LengthHint(iterator, 42));
        REFS(object);
        for (int i = 0; i < 3; i++) {
#if PY_MINOR_VERSION >= 14 /* PyIter_NextItem is new in 3.14. */
            PyObject *item;
            STATUS(PyIter_NextItem(iterator, &item));
            TAKE(item);
#else
            TAKE(PyIter_Next(iterator));
#endif
        }
        REFS(object);
        Py_DECREF(PyObject_SelfIter(iterator));
        Py_DECREF(iterator);
    }
    EACH(answer, build("(iOO)", 1, PyExc_StopIteration, PyExc_KeyError)) {
        EACH(object, build("(N)", with_slot("samples.Iterable", Py_tp_iter, give_answer, Py_NewRef(answer)))) {
            TAKE(PyObject_GetIter(object));
        }
        EACH(object, build("(N)", with_slot("samples.Iterator", Py_tp_iternext, give_answer, Py_NewRef(answer)))) {
            TAKE(PyIter_Next(object));
        }
    }

    PyObject *dict = build("{ii}", 1, 2), *keys = must(PyObject_GetIter(dict));
    PyDict_SetItem(dict, Py_None, Py_None);
    TAKE(PyIter_Next(keys));
    PyDict_DelItem(dict, Py_None);
    TAKE(PyIter_Next(keys));
    Py_SETREF(keys, must(PyObject_GetIter(dict)));
    TAKE(PyIter_Next(keys));
    PyDict_SetItem(dict, Py_None, Py_None);
    PyDict_DelItem(dict, Py_True);
    TAKE(PyIter_Next(keys));
    Py_DECREF(keys);
    Py_DECREF(dict);

    PyObject *stack = build("[iiii]", 1, 2, 3, 4), *pop = must(PyObject_GetAttrString(stack, "pop"));
    EACH(iterator, build("(NN)", PyCallIter_New(pop, PyList_GET_ITEM(stack, 1)), PySeqIter_New(stack))) {
        TAKE(PySequence_List(iterator));
    }
    TAKE(PySeqIter_New(Py_None));
    Py_DECREF(pop);
    Py_DECREF(stack);
}
