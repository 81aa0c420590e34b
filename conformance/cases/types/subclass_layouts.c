/* A class made by type() adds a dict and a weak list to its base's layout, and its instances work. */
#include "classes.h"

void run(void) {
    void *bases[] = {&PyBaseObject_Type, PyExc_Exception, PyExc_OSError, &PyLong_Type, &PyFloat_Type, &PyTuple_Type,
                     &PyUnicode_Type, &PyBytes_Type, &PyList_Type, &PyDict_Type};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(bases); i++) {
        PyObject *class = subclass("Child", bases[i]), *grandchild = subclass("Grandchild", class), *list = build("[]");
        show_layout(class);
        show_layout(grandchild);
        show_keys(class);
        show_keys(grandchild);
        REFS(class);
        REFS(grandchild);
        PyObject *instance = call(grandchild, NULL);
        SHOW(instance);
        STATUS(set(instance, "list", list));
        ATTR(instance, "__dict__");
        ATTR(instance, "__weakref__");
        REFS(grandchild);
        Py_DECREF(instance);
        REFS(grandchild);
        REFS(list);
        Py_DECREF(list);
        Py_DECREF(grandchild);
        Py_DECREF(class);
    }
}
