/* KeyError shows a lone key's repr, and ImportError shows msg when that is an exact str. */
#include "../exception_objects/instances.h"

void run(void) {
    CONSTRUCT(PyExc_KeyError, "(s)", "");
    CONSTRUCT(PyExc_KeyError, "(O)", Py_None);
    CONSTRUCT(PyExc_KeyError, "(N)", refusing(Py_tp_repr));
    CONSTRUCT(PyExc_ImportError, "(i)", 5);

    PyObject *error = call(PyExc_ImportError, "s", "first");
    STATUS(assign(error, "msg", build("s", "second")));
    describe(error);
    STATUS(assign(error, "msg", build("i", 3)));
    describe(error);
    PyObject *text_class = subclass("demo.Text", (PyObject *)&PyUnicode_Type, 0, NULL);
    STATUS(assign(error, "msg", call(text_class, "s", "not exact")));
    describe(error);
    Py_DECREF(error);
    Py_DECREF(text_class);
}
