/* An AttributeError from a lookup records the name and the object. */
#include "../types/classes.h"

static PyObject *refuse(PyObject *Py_UNUSED(self), char *name) { return PyErr_Format(PyExc_AttributeError, "no %s", name); }

static void show_context(PyObject *object) {
    REFS(object);
    PyObject *error = PyErr_GetRaisedException();
    SHOW(error);
    ATTR(error, "name");
    ATTR(error, "obj");
    Py_DECREF(error);
}

void run(void) {
    PyObject *class = must(from_slots("app.Old", 0, 0, (PyType_Slot[]){{Py_tp_getattr, refuse}, {0, NULL}}, NULL));
    PyObject *objects[] = {build("[]"), call(PyExc_KeyError, NULL), must(PyModule_New("module")), call(class, NULL), class};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(objects); i++) {
        SHOW_INT(PyObject_GetAttrString(objects[i], "missing") == NULL);
        show_context(objects[i]);
        SHOW_INT(PyObject_CallMethod(objects[i], "missing", NULL) == NULL);
        show_context(objects[i]);
        SHOW_INT(PyObject_DelAttrString(objects[i], "missing"));
        show_context(objects[i]);
        Py_DECREF(objects[i]);
    }
}
