/* The PyDict_ functions with a present, an absent and an unhashable key, on a dict and on something else. */
#include "samples.h"

static void with_key(PyObject *dict, PyObject *key, PyObject *value) {
    PyObject *result = Py_Ellipsis;
    SHOW(key);
    SHOW(PyDict_GetItem(dict, key));
    SHOW(PyDict_GetItemWithError(dict, key));
    STATUS(PyDict_GetItemRef(dict, key, &result));
    TAKE(result);
    if (PyDict_Check(dict)) {
        STATUS(PyDict_Contains(dict, key));
    }
    STATUS(PyDict_Pop(dict, key, &result));
    TAKE(result);
    SHOW(PyDict_SetDefault(dict, key, value));
    STATUS(PyDict_SetDefaultRef(dict, key, Py_None, &result));
    TAKE(result);
    STATUS(PyDict_DelItem(dict, key));
    STATUS(PyDict_DelItem(dict, key));
    STATUS(PyDict_SetDefaultRef(dict, key, Py_None, NULL));
    STATUS(PyDict_Pop(dict, key, NULL));
    STATUS(PyDict_SetItem(dict, key, value));
    REFS(key);
    REFS(value);
}

void run(void) {
    PyObject *value = build("[]");
    EACH(dict, build("({isis}[])", 1000, "a", 2, "b")) {
        EACH(key, build("(d(i)[]([]))", 1000.0, 1)) {
            with_key(dict, key, value);
        }
        STATUS(PyDict_Size(dict));
        TAKE(PyDict_Keys(dict));
        TAKE(PyDict_Values(dict));
        TAKE(PyDict_Items(dict));
        TAKE(PyDict_Copy(dict));
        PyObject *key, *item;
        for (Py_ssize_t position = 0; PyDict_Next(dict, &position, &key, &item);) {
            SHOW(key);
            SHOW(item);
        }
        DO(PyDict_Clear(dict));
        REFS(value);
    }
    Py_DECREF(value);
    TAKE(PyDict_New());
    TAKE(_PyDict_NewPresized(100));
}
