/* str and repr show the arguments, and pass on their failures. */
#include "instances.h"

void run(void) {
    CONSTRUCT(PyExc_ValueError, "(N)", refusing(Py_tp_str));
    CONSTRUCT(PyExc_ValueError, "(N)", refusing(Py_tp_repr));
    CONSTRUCT(PyExc_ValueError, "(Ni)", refusing(Py_tp_repr), 1);
    CONSTRUCT(PyExc_ValueError, "(N)", call(PyExc_KeyError, "s", "inner"));
    CONSTRUCT(PyExc_ValueError, "(())");
    CONSTRUCT(PyExc_ValueError, "(C)", 0xdc80);

    PyObject *class = subclass("a.b.Caf\xc3\xa9", PyExc_Exception, 0, NULL);
    CONSTRUCT(class, "i", 1);
    STATUS(assign(class, "__name__", build("s", "Re.named")));
    CONSTRUCT(class, "i", 1);
    Py_DECREF(class);

    PyObject *message = build("s", "the same object"), *error = call(PyExc_ValueError, "O", message);
    PyObject *text = must(PyObject_Str(error));
    SHOW_INT(text == message);
    STATUS(assign(error, "args", build("(Oi)", error, 1)));
    describe(error);
    STATUS(assign(error, "args", build("()")));
    Py_DECREF(text);
    Py_DECREF(error);
    Py_DECREF(message);
}
