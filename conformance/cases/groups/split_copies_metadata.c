/* The parts share the group's traceback, cause and context, and get a copy of its notes. */
#include "groups.h"

static void split_and_compare(PyObject *error) {
    PyObject *parts = must(PyObject_CallMethod(error, "split", "O", PyExc_ValueError));
    for (int i = 0; i < 2; i++) {
        PyObject *part = PyTuple_GET_ITEM(parts, i);
        describe(part);
        ATTR(part, "__suppress_context__");
        SHOW_INT(((PyBaseExceptionObject *)part)->traceback == ((PyBaseExceptionObject *)error)->traceback);
        TAKE(PyObject_CallMethod(part, "add_note", "s", "only on the part"));
    }
    ATTR(error, "__notes__");
    Py_DECREF(parts);
}

void run(void) {
    PyObject *error = nested_group();
    split_and_compare(error);
    error = as_raised(error);
    PyException_SetContext(error, leaf(OSError, 5));
    PyException_SetCause(error, leaf(OSError, 6));
    assign(error, "extra", build("i", 1));
    PyObject *notes[] = {build("[s]", "note"), build("(s)", "tuple"), build("s", "ab"), build("i", 7)};
    for (int i = 0; i < 4; i++) {
        assign(error, "__notes__", notes[i]);
        split_and_compare(error);
    }
    Py_DECREF(error);
}
