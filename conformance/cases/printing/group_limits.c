/* A group shows fifteen members and ten levels. */
#include "printing.h"

void run(void) {
    for (int width = 15; width <= 17; width++) {
        PyObject *members = build("[]");
        for (int i = 0; i < width; i++) {
            PyObject *member = call(PyExc_ValueError, "i", i);
            PyList_Append(members, member);
            Py_DECREF(member);
        }
        display(group_of("wide", members));
    }
    for (int depth = 10; depth <= 12; depth++) {
        PyObject *error = call(PyExc_ValueError, "s", "innermost");
        for (int i = 0; i < depth; i++) {
            error = group_of("deep", depth == 12 ? build("[NN]", error, call(PyExc_OSError, NULL)) : build("[N]", error));
        }
        display(error);
    }
}
