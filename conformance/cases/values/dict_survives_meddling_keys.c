/* A key whose __eq__ empties the dict, or raises, does no harm. */
#include "samples.h"

static PyObject *dict;

static Py_hash_t same_hash(PyObject *self) {
    (void)self;
    return 1;
}

static PyObject *clear_dict(PyObject *self, PyObject *other, int op) {
    (void)self, (void)other, (void)op;
    PyDict_Clear(dict);
    Py_RETURN_TRUE;
}

static PyObject *refuse(PyObject *self, PyObject *other, int op) {
    (void)self, (void)other, (void)op;
    return PyErr_Format(PyExc_RuntimeError, "no comparing");
}

void run(void) {
    dict = build("{}");
    EACH(class, build("(NN)", CLASS("samples.Clears", NULL, {Py_tp_hash, same_hash}, {Py_tp_richcompare, clear_dict}),
                      CLASS("samples.Refuses", NULL, {Py_tp_hash, same_hash}, {Py_tp_richcompare, refuse}))) {
        PyObject *first = call(class, NULL), *second = call(class, NULL);
        STATUS(PyDict_SetItem(dict, first, Py_None));
        STATUS(PyDict_Contains(dict, second));
        STATUS(PyDict_SetItem(dict, first, Py_None));
        STATUS(PyDict_DelItem(dict, second));
        STATUS(PyDict_SetItem(dict, first, Py_None));
        STATUS(PyDict_SetItem(dict, second, Py_True));
        SHOW(PyDict_GetItem(dict, first));
        TAKE(PyDict_Values(dict));
        PyDict_Clear(dict);
        REFS(first);
        Py_DECREF(first);
        Py_DECREF(second);
    }
    Py_DECREF(dict);
}
