/* Splitting a group nested too deeply raises RecursionError; a wide one just works. */
#include "groups.h"

static void show_recursion_error(PyObject *result) {
    if (result) {
        Py_DECREF(result);
        return;
    }
    PyObject *error = PyErr_GetRaisedException(), *text = must(PyObject_Str(error));
    /* The message starts with the stack size used, which is the library's own business. */
    printf("%s: %s\n", Py_TYPE(error)->tp_name, strchr(PyUnicode_AsUTF8(text), ')'));
    Py_DECREF(text);
    Py_DECREF(error);
}

void run(void) {
    PyObject *deep = leaf(ValueError, 0);
    for (int i = 0; i < SCALED(200000); i++) {
        deep = group("level", "(N)", deep);
    }
    show_recursion_error(PyObject_CallMethod(deep, "split", "O", PyExc_ValueError));
    PyObject *raised = build("[O]", as_raised(deep));
    show_recursion_error(PyUnstable_Exc_PrepReraiseStar(deep, raised));
    Py_DECREF(raised);
    Py_DECREF(deep);

    PyObject *members = build("[]");
    for (int i = 0; i < SCALED(30000); i++) {
        PyObject *member = i % 3 ? leaf(ValueError, i) : leaf(KeyError, i);
        PyList_Append(members, member);
        Py_DECREF(member);
    }
    PyObject *wide = group("wide", "N", members), *parts = must(PyObject_CallMethod(wide, "split", "O", PyExc_KeyError));
    TAKE(PyObject_Str(PyTuple_GET_ITEM(parts, 0)));
    TAKE(PyObject_Str(PyTuple_GET_ITEM(parts, 1)));
    Py_DECREF(parts);
    Py_DECREF(wide);
}
