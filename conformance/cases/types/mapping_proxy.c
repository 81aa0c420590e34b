/* A mappingproxy is a live view of a mapping that cannot change it. */
#include "classes.h"

void run(void) {
    PyObject *dict = build("{si}", "a", 1), *proxy = must(PyDictProxy_New(dict)), *key = build("s", "b"), *list = build("[]");
    REFS(dict);
    TAKE(PyObject_GetItem(proxy, key));
    STATUS(PyObject_SetItem(proxy, key, key));
    STATUS(PyDict_SetItem(dict, key, key));
    SHOW(proxy);
    TAKE(PyObject_Str(proxy));
    STATUS(PyObject_Size(proxy));
    STATUS(PySequence_Contains(proxy, key));
    STATUS(PyObject_RichCompareBool(proxy, dict, Py_EQ));
    STATUS(PyObject_Hash(proxy));
    TAKE(PySequence_List(proxy));
    TAKE(method(proxy, "get", "s", "c"));
    TAKE(method(proxy, "copy", NULL));
    TAKE(PyMapping_Items(proxy));
    TAKE(PyDictProxy_New(list));
    Py_DECREF(proxy);
    REFS(dict);
    Py_DECREF(dict);
    Py_DECREF(key);
    Py_DECREF(list);
}
