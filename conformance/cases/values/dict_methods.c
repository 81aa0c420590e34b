/* The methods of dict, its views, and __missing__. */
#include "samples.h"

static PyObject *missing(PyObject *self, PyObject *key) {
    (void)self;
    return PyTuple_Pack(1, key);
}

static PyMethodDef methods[] = {{"__missing__", missing, METH_O, NULL}, {0}};

void run(void) {
    PyObject *dict = build("{sisi}", "a", 1, "b", 2);
    const char *keyed[] = {"get", "setdefault", "pop"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(keyed); i++) {
        TAKE(METHOD(dict, keyed[i], NULL));
        TAKE(METHOD(dict, keyed[i], "s", "b"));
        TAKE(METHOD(dict, keyed[i], "i", i));
        TAKE(METHOD(dict, keyed[i], "si", "z", 9));
        TAKE(METHOD(dict, keyed[i], "([])"));
    }
    EACH(view, build("(NNN)", METHOD(dict, "keys", NULL), METHOD(dict, "values", NULL), METHOD(dict, "items", NULL))) {
        SHOW(view);
        STATUS(PyObject_Size(view));
        TAKE(PySequence_Tuple(view));
        EACH(item, build("(si(si)(si))", "a", 1, "a", 1, "a", 2)) {
            STATUS(PySequence_Contains(view, item));
        }
        STATUS(PyObject_Hash(view) == -1);
        REFS(dict);
    }
    TAKE(METHOD(dict, "copy", NULL));
    TAKE(METHOD(dict, "fromkeys", "s", "xy"));
    TAKE(METHOD(dict, "fromkeys", "si", "xy", 0));
    TAKE(METHOD(dict, "popitem", NULL));
    TAKE(METHOD(dict, "clear", NULL));
    TAKE(METHOD(dict, "popitem", NULL));
    TAKE(METHOD(dict, "update", "ii", 1, 2));
    Py_DECREF(dict);

    PyObject *class = CLASS("samples.Defaulting", &PyDict_Type, {Py_tp_methods, methods});
    dict = call(class, NULL);
    TAKE(PyObject_GetItem(dict, Py_None));
    SHOW(PyDict_GetItemWithError(dict, Py_None));
    Py_DECREF(dict);
    Py_DECREF(class);
}
