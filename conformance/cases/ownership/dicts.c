/* Who owns the references to mappings, and to their keys and values. */
#include "counts.h"

void run(void) {
    PyObject *key = build("s", "a key"), *value = build("[]"), *dict = build("{OO}", key, value);
    NEW(PyDict_New());
    NEW(_PyDict_NewPresized(10));
    NEW(PyDict_Copy(dict));
    NEW(PyDictProxy_New(dict));
    NEW(PyDict_Keys(dict));
    NEW(PyDict_Values(dict));
    NEW(PyDict_Items(dict));
    NEW(PyMapping_Keys(dict));
    NEW(PyMapping_Values(dict));
    NEW(PyMapping_Items(dict));

    BORROWED(PyDict_GetItem(dict, key));
    BORROWED(PyDict_GetItemString(dict, "a key"));
    BORROWED(PyDict_GetItemWithError(dict, key));
    BORROWED(PyDict_SetDefault(dict, key, Py_None));
    BORROWED(STORED(PyDict_Next(dict, &(Py_ssize_t){0}, &out, NULL)));
    BORROWED(STORED(PyDict_Next(dict, &(Py_ssize_t){0}, NULL, &out)));
    NEW(PyObject_GetItem(dict, key));
    NEW(PyMapping_GetItemString(dict, "a key"));
    NEW(STORED(PyMapping_GetOptionalItem(dict, key, &out)));
    NEW(STORED(PyMapping_GetOptionalItemString(dict, "a key", &out)));
    NEW(STORED(PyDict_GetItemRef(dict, key, &out)));
    NEW(STORED(PyDict_GetItemStringRef(dict, "a key", &out)));
    NEW(STORED(PyDict_Pop(dict, key, &out)));
    NEW(STORED(PyDict_SetDefaultRef(dict, key, value, &out)));
    NEW(STORED(PyDict_PopString(dict, "a key", &out)));
    RELEASE(key, value, dict);
}
