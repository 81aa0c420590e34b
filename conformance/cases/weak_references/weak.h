/* Objects that can be weakly referenced, and callbacks that say when they run. */
#include "../strings/strings.h"

/* A borrowed class, as a class statement makes it. */
static inline PyObject *class_from(PyTypeObject *base) {
    return keep(call(&PyType_Type, "s(O){ss}", "Thing", base, "__module__", "m"));
}

static inline PyObject *report(PyObject *label, PyObject *reference) {
    PENDING();
    case_show(PyUnicode_AsUTF8(label), reference);
    return PyUnicode_EqualToUTF8(label, "failing") ? PyErr_Format(PyExc_KeyError, "from the callback") : Py_NewRef(Py_None);
}

static inline PyObject *callback(const char *label) {
    static PyMethodDef definition = {"report", report, METH_O, NULL};
    return keep(PyCFunction_New(&definition, keep(PyUnicode_FromString(label))));
}
