/* The oldest attribute slots take a C string, and see it exactly as it was given. */
#include "../types/classes.h"

static PyObject *get(PyObject *Py_UNUSED(self), char *name) { return PyBytes_FromString(name); }

static int store(PyObject *Py_UNUSED(self), char *name, PyObject *value) {
    printf("  %s %zu bytes\n", value ? "setting" : "deleting", strlen(name));
    return 0;
}

void run(void) {
    PyType_Slot slots[] = {{Py_tp_getattr, get}, {Py_tp_setattr, store}, {0, NULL}};
    PyObject *class = must(from_slots("app.Old", 0, Py_TPFLAGS_BASETYPE, slots, NULL)), *child = subclass("Child", class);
    PyObject *objects[] = {call(class, NULL), call(child, NULL)}, *name = build("s", "caf\xc3\xa9"), *found;
    for (size_t i = 0; i < Py_ARRAY_LENGTH(objects); i++) {
        TAKE(PyObject_GetAttr(objects[i], name));
        TAKE(PyObject_GetAttrString(objects[i], "\xff"));
        STATUS(PyObject_GetOptionalAttrString(objects[i], "\xff", &found));
        TAKE(found);
        STATUS(PyObject_SetAttr(objects[i], name, name));
        STATUS(PyObject_SetAttrString(objects[i], "\xff", name));
        STATUS(PyObject_DelAttrString(objects[i], "name"));
        Py_DECREF(objects[i]);
    }
    Py_DECREF(name);
    Py_DECREF(child);
    Py_DECREF(class);
}
