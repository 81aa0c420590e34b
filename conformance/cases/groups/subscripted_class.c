/* Subscripting a group class gives an alias, which stands in for the class. */
#include "groups.h"

void run(void) {
    PyObject *own = subclass("demo.Own", PyExc_BaseExceptionGroup, 0, NULL);
    PyObject *subscripts = build("(O(OO)()[Oi]OOs)", PyExc_KeyError, own, Py_Ellipsis, PyExc_KeyError, 1, Py_None,
                                 Py_TYPE(Py_None), "name");
    PyObject *alias = must(PyObject_GetItem(own, PyExc_KeyError));
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(subscripts); i++) {
        TAKE(PyObject_GetItem(PyExc_BaseExceptionGroup, PyTuple_GET_ITEM(subscripts, i)));
        PyObject *other = must(PyObject_GetItem(own, PyTuple_GET_ITEM(subscripts, i)));
        STATUS(PyObject_RichCompareBool(alias, other, Py_EQ));
        STATUS(PyObject_Hash(alias) == PyObject_Hash(other));
        Py_DECREF(other);
    }
    ATTR(alias, "__class__");
    ATTR(alias, "__origin__");
    ATTR(alias, "__args__");
    ATTR(alias, "__parameters__");
    ATTR(alias, "__name__");
    ATTR(alias, "__bases__");
    CONSTRUCT(alias, "s[N]", "through the alias", leaf(KeyError, 1));
    TAKE(PyObject_GetItem(PyExc_ValueError, PyExc_KeyError));
    Py_DECREF(alias);
    Py_DECREF(subscripts);
    Py_DECREF(own);
}
