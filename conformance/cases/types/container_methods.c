/* Container and iterator methods fill their slots, and can be refused with None. */
#include "classes.h"

void run(void) {
    PyObject *class = subclass("Box", &PyBaseObject_Type), *box = call(class, NULL), *list = build("[i]", 1);
    SHOW_INT(PyIter_Check(box));
    define(class, "__setitem__", Py_NewRef(Py_None));
    STATUS(PyObject_SetItem(box, list, list));
    STATUS(PySequence_SetItem(box, 1, list));
    STATUS(PyObject_DelItem(box, list));
    define(class, "__contains__", build("s", "yes"));
    STATUS(PySequence_Contains(box, list));
    STATUS(set(class, "__contains__", Py_None));
    STATUS(PySequence_Contains(box, list));
    define(class, "__len__", must(PyLong_FromUnsignedLongLong(~0ULL)));
    STATUS(PyObject_Size(box));
    define(class, "__hash__", must(PyLong_FromUnsignedLongLong(~0ULL)));
    STATUS(PyObject_Hash(box));
    STATUS(set(class, "__bool__", Py_None));
    STATUS(PyObject_IsTrue(box));
    define(class, "__next__", Py_NewRef(PyExc_StopIteration));
    SHOW_INT(PyIter_Check(box));
    TAKE(PyIter_Next(box));
    PyObject *iterator = must(PyObject_GetIter(list));
    TAKE(method(iterator, "__next__", NULL));
    TAKE(method(iterator, "__next__", NULL));
    TAKE(method(list, "__mul__", "i", 2));
    TAKE(method(list, "__mul__", "s", "2"));
    TAKE(method(list, "__delitem__", "i", -1));
    TAKE(method(PyExc_KeyError, "__call__", "i", 1));
    Py_DECREF(iterator);
    Py_DECREF(list);
    Py_DECREF(box);
    Py_DECREF(class);
}
