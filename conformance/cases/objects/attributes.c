/* Every way to get, test, set and delete an attribute, present and missing. */
#include "../types/classes.h"

static void look(PyObject *object, PyObject *name) {
    PyObject *found;
    TAKE(PyObject_GetAttr(object, name));
    TAKE(PyObject_GenericGetAttr(object, name));
    STATUS(PyObject_GetOptionalAttr(object, name, &found));
    TAKE(found);
    STATUS(PyObject_HasAttrWithError(object, name));
    if (PyUnicode_Check(name)) {
        const char *text = PyUnicode_AsUTF8(name);
        STATUS(PyObject_GetOptionalAttrString(object, text, &found));
        TAKE(found);
        STATUS(PyObject_HasAttr(object, name));
        STATUS(PyObject_HasAttrString(object, text));
        STATUS(PyObject_HasAttrStringWithError(object, text));
    }
}

void run(void) {
    PyObject *name = build("s", "extra"), *list = build("[]");
    PyObject *objects[] = {call(PyExc_KeyError, NULL), subclass("Class", &PyBaseObject_Type), must(PyModule_New("module")), build("[]")};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(objects); i++) {
        PyObject *object = objects[i];
        look(object, name);
        STATUS(PyObject_DelAttr(object, name));
        STATUS(PyObject_SetAttr(object, name, list));
        REFS(list);
        look(object, name);
        look(object, list);
        STATUS(PyObject_SetAttr(object, list, list));
        STATUS(PyObject_GenericSetAttr(object, list, list));
        STATUS(PyObject_SetAttrString(object, "append", Py_None));
        STATUS(PyObject_DelAttrString(object, "extra"));
        REFS(list);
        TAKE(PyObject_GetAttrString(object, "\xff"));
        Py_DECREF(object);
    }
    TAKE(PyObject_GenericGetDict(list, NULL));
    STATUS(PyObject_GenericSetDict(list, list, NULL));
    Py_DECREF(name);
    Py_DECREF(list);
}
