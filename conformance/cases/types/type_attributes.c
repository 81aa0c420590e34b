/* What a class says about itself, whether it is built in or made by calling type. */
#include "classes.h"

void run(void) {
    static const char *const names[] = {
        "__name__", "__qualname__", "__module__", "__bases__", "__base__", "__mro__", "__class__", "__basicsize__",
        "__itemsize__", "__flags__", "__dictoffset__", "__weakrefoffset__", "__abstractmethods__", "missing",
    };
    PyObject *made = must(new_class("Made", build("(O)", PyExc_KeyError), build("{ssss}", "__module__", "app", "__qualname__", "Outer.Made")));
    PyObject *bare = must(new_class("Bare", build("()"), build("{}")));
    PyTypeObject *types[] = {&PyBaseObject_Type, &PyType_Type, (PyTypeObject *)made, (PyTypeObject *)bare};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(types); i++) {
        SHOW(types[i]);
        for (size_t n = 0; n < Py_ARRAY_LENGTH(names); n++) {
            case_take(names[n], PyObject_GetAttrString((PyObject *)types[i], names[n]));
        }
        TAKE(PyType_GetName(types[i]));
        TAKE(PyType_GetQualName(types[i]));
        TAKE(PyType_GetModuleName(types[i]));
        TAKE(PyType_GetFullyQualifiedName(types[i]));
        TAKE(method(&PyType_Type, "mro", "O", types[i]));
        STATUS(PyType_IsSubtype(types[i], (PyTypeObject *)PyExc_LookupError));
        STATUS(PyType_GetFlags(types[i]));
    }
    ATTR(made, "__dict__");
    ATTR(bare, "__dict__");
    ATTR(bare, "__doc__");
    Py_DECREF(made);
    Py_DECREF(bare);
}
