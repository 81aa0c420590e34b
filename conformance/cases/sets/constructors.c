/* Calling the two classes and their subclasses. */
#include "../strings/strings.h"

void run(void) {
    PyObject *frozen = keep(PyFrozenSet_New(STR("ab"))), *builtins = keep(PyImport_ImportModule("builtins"));
    PyObject *classes[] = {(PyObject *)&PySet_Type, (PyObject *)&PyFrozenSet_Type, subclass_of(&PySet_Type), subclass_of(&PyFrozenSet_Type)};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(classes); i++) {
        PyObject *class = classes[i], *made = keep(call(class, "O", frozen));
        SHOW(made);
        STATUS(made == frozen);
        TAKE(PyNumber_Or(made, frozen));
        TAKE(PyNumber_Or(made, Py_None));
        TAKE(PyObject_CallNoArgs(class));
        TAKE(PyObject_CallFunction(class, "ii", 1, 2));
        TAKE(PyObject_Call(class, keep(build("()")), keep(build("{si}", "a", 1))));
        METHOD(made, "__init__", "s", "z");
        METHOD(made, "copy", NULL);
    }
    ATTR(builtins, "frozenset");
    ATTR(builtins, "memoryview");

    PyObject *looped = must(PySet_New(NULL)), *method = must(PyObject_GetAttrString(looped, "add"));
    PySet_Add(looped, method);
    PyGC_Collect();
    Py_DECREF(method);
    Py_DECREF(looped);
    STATUS(PyGC_Collect());
    release_all();
}
