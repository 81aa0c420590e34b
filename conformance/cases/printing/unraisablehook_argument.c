/* The hook's argument is a tuple with named fields, and the default hook takes nothing else. */
#include "printing.h"

static PyObject *kept;

static PyObject *keep(PyObject *Py_UNUSED(self), PyObject *report) {
    kept = Py_NewRef(report);
    Py_RETURN_NONE;
}

void run(void) {
    static PyMethodDef definition = {"keep", keep, METH_O, NULL};
    set_sys("unraisablehook", PyCFunction_New(&definition, NULL));
    PyObject *object = build("[]");
    PyErr_SetString(PyExc_ValueError, "kept");
    PyErr_WriteUnraisable(object);
    SHOW(Py_TYPE(kept));
    SHOW_INT(PyTuple_Check(kept));
    SHOW_INT(PyTuple_GET_SIZE(kept));
    SHOW(PyTuple_GET_ITEM(kept, 1));
    ATTR(kept, "exc_type");
    ATTR(kept, "exc_value");
    ATTR(kept, "exc_traceback");
    ATTR(kept, "err_msg");
    ATTR(kept, "object");
    STATUS(PyObject_SetAttrString(kept, "object", Py_None));
    REFS(object);

    PyObject *original = PySys_GetObject("__unraisablehook__");
    TAKE(PyObject_CallOneArg(original, kept));
    TAKE(PyObject_CallOneArg(original, object));
    TAKE(PyObject_CallNoArgs(original));
    set_sys("stderr", new_recorder());
    failing_write = 1;
    TAKE(PyObject_CallOneArg(original, kept));
    Py_DECREF(kept);
    REFS(object);
    Py_DECREF(object);
}
