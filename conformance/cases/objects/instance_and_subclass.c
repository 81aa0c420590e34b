/* isinstance and issubclass take classes and nested tuples, and honour __class__ and __bases__. */
#include "../types/classes.h"

void run(void) {
    PyObject *error = call(PyExc_KeyError, NULL), *pretend = call(PyExc_Exception, NULL), *bases = build("(O)", PyExc_OSError);
    STATUS(set(pretend, "__bases__", bases));
    PyObject *targets = build("[OO()(O(O))(Oi)(iO)[O]O]", PyExc_LookupError, PyExc_OSError, PyExc_OSError, PyExc_KeyError,
                              PyExc_KeyError, 1, 1, PyExc_KeyError, PyExc_KeyError, pretend);
    PyObject *proxy = must(new_class("Proxy", build("()"), build("{sO}", "__class__", PyExc_OSError))), *liar = call(proxy, NULL);
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(targets); i++) {
        PyObject *target = PyList_GET_ITEM(targets, i);
        SHOW(target);
        STATUS(PyObject_IsInstance(error, target));
        STATUS(PyObject_IsInstance(liar, target));
        STATUS(PyObject_IsSubclass(PyExc_KeyError, target));
        STATUS(PyObject_IsSubclass(pretend, target));
        STATUS(PyObject_IsSubclass(error, target));
    }
    PyObject *owned[] = {error, pretend, bases, targets, liar, proxy};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(owned); i++) {
        Py_DECREF(owned[i]);
    }
}
