/* A slot that calls itself without end gets RecursionError, which says what was being done. */
#include "../types/classes.h"

static void show_recursion_error(PyObject *result) {
    SHOW_INT(result == NULL);
    PENDING();
    PyObject *error = PyErr_GetRaisedException(), *text = must(PyObject_Str(error));
    SHOW_TEXT(strchr(PyUnicode_AsUTF8(text), ')'));
    Py_DECREF(text);
    Py_DECREF(error);
}

void run(void) {
    PyType_Slot slots[] = {{Py_tp_repr, PyObject_Repr}, {Py_tp_str, PyObject_Str}, {Py_tp_richcompare, PyObject_RichCompare},
                           {Py_tp_call, PyObject_Call}, {0, NULL}};
    PyObject *class = must(from_slots("app.Endless", 0, 0, slots, NULL)), *object = call(class, NULL);
    show_recursion_error(PyObject_Repr(object));
    show_recursion_error(PyObject_Str(object));
    show_recursion_error(PyObject_RichCompare(object, object, Py_LT));
    show_recursion_error(PyObject_CallNoArgs(object));
    Py_DECREF(object);
    Py_DECREF(class);
}
