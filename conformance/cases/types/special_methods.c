/* A special method set on a class drives the slot of its subclasses too, and its result is checked. */
#include "classes.h"

void run(void) {
    static const char *const names[] = {"__repr__", "__str__", "__hash__", "__bool__", "__len__", "__call__", "__eq__", "__lt__",
                                        "__getattr__", "__setattr__", "__iter__", "__getitem__", "__index__", "__init__", "__new__"};
    PyObject *results = build("[siiOOO]", "text", -1, 0, Py_True, Py_None, PyExc_KeyError);
    PyObject *base = subclass("Base", &PyBaseObject_Type), *class = subclass("Child", base), *object = call(class, NULL);
    for (size_t n = 0; n < Py_ARRAY_LENGTH(names); n++) {
        for (Py_ssize_t r = 0; r < PyList_GET_SIZE(results); r++) {
            define(base, names[n], Py_NewRef(PyList_GET_ITEM(results, r)));
            switch (n) {
            case 0: TAKE(PyObject_Repr(object)); break;
            case 1: TAKE(PyObject_Str(object)); break;
            case 2: STATUS(PyObject_Hash(object)); break;
            case 3: case 4: STATUS(PyObject_IsTrue(object)); break;
            case 5: TAKE(PyObject_CallOneArg(object, Py_None)); break;
            case 6: TAKE(PyObject_RichCompare(object, Py_None, Py_NE)); break;
            case 7: TAKE(PyObject_RichCompare(Py_None, object, Py_GT)); break;
            case 8: ATTR(object, "missing"); break;
            case 9: STATUS(set(object, "name", Py_None)); break;
            case 10: TAKE(PyObject_GetIter(object)); break;
            case 11: TAKE(PySequence_GetItem(object, 1)); break;
            case 12: STATUS(PyLong_AsLong(object) < 0); break;
            default: TAKE(PyObject_CallOneArg(class, Py_None));
            }
            if (n == 12) {
                break;
            }
        }
        STATUS(set(base, names[n], NULL));
    }
    SHOW(object);
    STATUS(PyCallable_Check(object));
    STATUS(set(base, "__hash__", Py_None));
    STATUS(PyObject_Hash(object));
    STATUS(set(base, "__iter__", Py_None));
    TAKE(PyObject_GetIter(object));
    Py_DECREF(object);
    Py_DECREF(class);
    Py_DECREF(base);
    Py_DECREF(results);
}
