/* repr, str and ascii of ordinary objects, of NULL, and of objects whose slots misbehave. */
#include "../types/classes.h"

static PyObject *not_text(PyObject *Py_UNUSED(self)) { return PyLong_FromLong(1); }
static PyObject *fail(PyObject *Py_UNUSED(self)) { return PyErr_Format(PyExc_KeyError, "no text"); }
static PyObject *accented(PyObject *Py_UNUSED(self)) { return PyUnicode_FromString("\xc3\xa9 \xe2\x82\xac \xf0\x9f\x90\x8d \\"); }

static void show_texts(PyObject *object) {
    TAKE(PyObject_Repr(object));
    TAKE(PyObject_Str(object));
    TAKE(PyObject_ASCII(object));
    STATUS(PyObject_Print(object, stdout, 0));
    STATUS(PyObject_Print(object, stdout, Py_PRINT_RAW));
    Py_XDECREF(object);
}

void run(void) {
    show_texts(NULL);
    show_texts(build("s", "caf\xc3\xa9"));
    show_texts(PyUnicode_FromOrdinal(0xdc80));
    show_texts(call(&PyBaseObject_Type, NULL));
    reprfunc slots[] = {NULL, not_text, fail, accented};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(slots); i++) {
        PyObject *class = must(from_slots("app.Thing", 0, 0, (PyType_Slot[]){{Py_tp_repr, slots[i]}, {0, NULL}}, NULL));
        show_texts(call(class, NULL));
        Py_DECREF(class);
    }
    FILE *read_only = fopen("/dev/null", "r");
    STATUS(PyObject_Print(Py_None, read_only, 0));
    fclose(read_only);
}
