/* The lower-level helpers find a class's attributes unbound, and an instance's items and dict in place. */
#include "../values/samples.h"

void run(void) {
    PyObject *list = build("[]"), *class = call(&PyType_Type, "s(){sO}", "Plain", "attribute", list);
    PyType_Spec spec = {"deep.package.Items", sizeof(PyVarObject) + 8, 4, Py_TPFLAGS_ITEMS_AT_END, (PyType_Slot[]){{0, NULL}}};
    PyTypeObject *with_items = (PyTypeObject *)must(PyType_FromSpec(&spec));
    SHOW_TEXT(_PyType_Name(with_items));
    SHOW_TEXT(_PyType_Name(&PyList_Type));
    EACH(name, build("(ssssi)", "attribute", "__dict__", "__init__", "absent", 1)) {
        PyObject *found = _PyType_Lookup((PyTypeObject *)class, name);
        SHOW(found);
        STATUS(found && PyDescr_IsData(found));
        TAKE(_PyType_LookupRef((PyTypeObject *)class, name));
    }
    REFS(list);

    PyObject *items = must(PyType_GenericAlloc(with_items, 3)), *instance = must(PyObject_CallNoArgs(class));
    STATUS((char *)PyObject_GetItemData(items) - (char *)items);
    STATUS(PyObject_GetItemData(list) != NULL);
    STATUS(_PyObject_GetDictPtr(list) != NULL);
    PyObject_SetAttrString(instance, "own", list);
    SHOW(*_PyObject_GetDictPtr(instance));

    EACH(origin, build("(OOi)", &PyList_Type, with_items, 5)) {
        PyObject *pair = build("(OO)", &PyLong_Type, Py_Ellipsis);
        TAKE(Py_GenericAlias(origin, pair));
        TAKE(Py_GenericAlias(origin, list));
        Py_DECREF(pair);
    }
    EACH(names, build("(()(ss))", "a", "b")) {
        TAKE(_PyStack_AsDict((PyObject *[]){list, Py_None}, names));
    }
    Py_DECREF(instance);
    Py_DECREF(items);
    Py_DECREF(with_items);
    Py_DECREF(class);
    Py_DECREF(list);
}
