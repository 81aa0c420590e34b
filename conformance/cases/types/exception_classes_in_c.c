/* An exception class with a field of its own, defined statically and from a spec. */
#include "classes.h"

typedef struct {
    PyBaseExceptionObject base;
    int code;
} Coded;

static int init(PyObject *self, PyObject *args, PyObject *keywords) {
    ((Coded *)self)->code = (int)PyTuple_GET_SIZE(args);
    return ((PyTypeObject *)PyExc_Exception)->tp_init(self, args, keywords);
}

static PyObject *str(PyObject *self) { return PyUnicode_FromFormat("code %d", ((Coded *)self)->code); }

static PyMemberDef members[] = {{"code", Py_T_INT, offsetof(Coded, code), 0, NULL}, {0}};
static PyTypeObject Static = {PyVarObject_HEAD_INIT(NULL, 0).tp_name = "app.Static", .tp_basicsize = sizeof(Coded),
                              .tp_flags = Py_TPFLAGS_BASETYPE, .tp_init = init, .tp_str = str, .tp_members = members};

void run(void) {
    Static.tp_base = (PyTypeObject *)PyExc_ValueError;
    STATUS(PyType_Ready(&Static));
    PyType_Slot slots[] = {{Py_tp_init, init}, {Py_tp_str, str}, {Py_tp_members, members}, {0, NULL}};
    PyObject *heap = must(from_slots("app.Heap", sizeof(Coded), Py_TPFLAGS_BASETYPE, slots, PyExc_ValueError));
    PyObject *classes[] = {Py_NewRef(&Static), heap, subclass("OfStatic", &Static), subclass("OfHeap", heap)};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(classes); i++) {
        show_layout(classes[i]);
        REFS(classes[i]);
        PyErr_SetString(classes[i], "message");
        REFS(classes[i]);
        SHOW_INT(PyErr_ExceptionMatches(PyExc_ValueError));
        PyObject *error = PyErr_GetRaisedException();
        SHOW(error);
        TAKE(PyObject_Str(error));
        ATTR(error, "code");
        Py_DECREF(error);
        REFS(classes[i]);
        Py_DECREF(classes[i]);
    }
}
