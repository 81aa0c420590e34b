/* What a create slot returns need not be a module, nor take attributes. */
#include "files.h"

static PyObject *made;

static PyObject *create(PyObject *Py_UNUSED(spec), PyModuleDef *Py_UNUSED(definition)) {
    return Py_NewRef(made);
}

static PyObject *init(void) {
    static PyModuleDef_Slot slots[] = {{Py_mod_create, create}, {0, NULL}};
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_slots = slots};
    return PyModuleDef_Init(&definition);
}

void run(void) {
    place("relay", "sample.so");
    relay_to(init);
    SEARCH("[s]", "");
    made = build("[i]", 1);
    try_import("sample");
    REFS(made);
    Py_SETREF(made, call(PyExc_ValueError, "s", "has a dict"));
    try_import("sample");
    SHOW_ATTRIBUTES(made, "__name__", "__file__", "__package__");
    Py_DECREF(made);
}
