/* The members and flags by which a spec places a dict, a weak list or a vectorcall function. */
#include "classes.h"

typedef struct {
    PyObject_HEAD
    vectorcallfunc vectorcall;
} Callable;

static PyObject *count(PyObject *Py_UNUSED(self), PyObject *const *Py_UNUSED(args), size_t flagged, PyObject *Py_UNUSED(names)) {
    return PyLong_FromSsize_t(PyVectorcall_NARGS(flagged));
}

static PyObject *with_member(const char *name, int kind, int member_flags, unsigned flags) {
    PyMemberDef members[] = {{name, kind, sizeof(PyObject), member_flags, NULL}, {0}};
    PyType_Slot slots[] = {{Py_tp_members, members}, {Py_tp_call, PyVectorcall_Call}, {0, NULL}};
    return from_slots("app.Thing", sizeof(Callable), flags | Py_TPFLAGS_BASETYPE, slots, NULL);
}

void run(void) {
    TAKE(with_member("__dictoffset__", Py_T_INT, Py_READONLY, 0));
    TAKE(with_member("__dictoffset__", Py_T_PYSSIZET, 0, 0));
    TAKE(with_member("__dictoffset__", Py_T_PYSSIZET, Py_READONLY, Py_TPFLAGS_MANAGED_DICT));
    TAKE(with_member("__weaklistoffset__", Py_T_PYSSIZET, Py_READONLY, Py_TPFLAGS_MANAGED_WEAKREF));
    PyObject *class = must(with_member("__vectorcalloffset__", Py_T_PYSSIZET, Py_READONLY, Py_TPFLAGS_HAVE_VECTORCALL));
    PyObject *child = subclass("Child", class), *object = call(child, NULL);
    show_keys(class);
    show_layout(child);
    TAKE(PyObject_CallNoArgs(object));
    ((Callable *)object)->vectorcall = count;
    TAKE(PyObject_CallOneArg(object, object));
    define(class, "__call__", build("s", "replaced"));
    show_layout(child);
    TAKE(PyObject_CallOneArg(object, object));
    Py_DECREF(object);
    Py_DECREF(child);
    Py_DECREF(class);
}
