/* The String variants decode their key as UTF-8. PyDict_GetItemString leaves a pending error alone. */
#include "samples.h"

void run(void) {
    PyObject *dict = build("{si}", "other", 1), *value = build("[]"), *result;
    const char *keys[] = {"key", "cl\u00e9", "", "\xff"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(keys); i++) {
        const char *key = keys[i];
        STATUS(PyDict_DelItemString(dict, key));
        STATUS(PyDict_ContainsString(dict, key));
        STATUS(PyDict_SetItemString(dict, key, value));
        REFS(value);
        STATUS(PyDict_ContainsString(dict, key));
        SHOW(PyDict_GetItemString(dict, key));
        STATUS(PyDict_GetItemStringRef(dict, key, &result));
        TAKE(result);
        STATUS(PyDict_PopString(dict, key, &result));
        TAKE(result);
        REFS(value);
    }
    PyErr_SetString(PyExc_ValueError, "pending");
    SHOW(PyDict_GetItemString(dict, "other"));
    PyErr_SetString(PyExc_ValueError, "pending");
    SHOW(PyDict_GetItem(dict, value));
    SHOW(PyDict_GetItemString(value, "key"));
    STATUS(PyDict_DelItemString(dict, "other"));
    TAKE(dict);
    Py_DECREF(value);
}
