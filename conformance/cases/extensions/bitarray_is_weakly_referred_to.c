/* A bitarray's own deallocator clears the weak references to it, and their callbacks run. */
#include "bitarray.h"

static PyObject *announce(PyObject *Py_UNUSED(self), PyObject *arguments) {
    TAKE(PyObject_CallNoArgs(PyTuple_GET_ITEM(arguments, 0)));
    Py_RETURN_NONE;
}

void run(void) {
    load_bitarray();
    PyObject *array = ten_bits(), *listener = callback(announce), *reference = must(PyWeakref_NewRef(array, listener));
    TAKE(PyObject_CallNoArgs(reference));
    Py_DECREF(array);
    TAKE(PyObject_CallNoArgs(reference));
    Py_DECREF(reference);
    Py_DECREF(listener);
    Py_DECREF(module);
}
