/* A C function in each calling convention. Each returns what it was given. */
#include "case.h"

#define OR_NONE(object) ((object) ? (PyObject *)(object) : Py_None)
#define AS_METHOD(function) ((PyCFunction)(void (*)(void))(function))

static PyObject *echo_one(PyObject *self, PyObject *argument) { return Py_BuildValue("OO", OR_NONE(self), OR_NONE(argument)); }

static PyObject *echo_keywords(PyObject *self, PyObject *args, PyObject *keywords) {
    return Py_BuildValue("OOO", OR_NONE(self), args, OR_NONE(keywords));
}

static PyObject *echo_fast_keywords(PyObject *self, PyObject *const *args, Py_ssize_t count, PyObject *names) {
    PyObject *values = PyList_New(0);
    for (Py_ssize_t i = 0; i < count + (names ? PyTuple_GET_SIZE(names) : 0); i++) {
        PyList_Append(values, args[i]);
    }
    return Py_BuildValue("ONO", OR_NONE(self), values, OR_NONE(names));
}

static PyObject *echo_fast(PyObject *self, PyObject *const *args, Py_ssize_t count) { return echo_fast_keywords(self, args, count, NULL); }

static PyObject *echo_class(PyObject *Py_UNUSED(self), PyTypeObject *class, PyObject *const *args, size_t count, PyObject *names) {
    return echo_fast_keywords((PyObject *)class, args, (Py_ssize_t)count, names);
}

enum { NO_ARGS, ONE, VARARGS, KEYWORDS, FAST, FAST_KEYWORDS, WITH_CLASS, CONVENTIONS };

static PyMethodDef echoes[] = {
    {"no_args", echo_one, METH_NOARGS, "no_args($module, /)\n--\n\nTakes nothing."},
    {"one", echo_one, METH_O, "Takes one."},
    {"varargs", echo_one, METH_VARARGS, NULL},
    {"keywords", AS_METHOD(echo_keywords), METH_VARARGS | METH_KEYWORDS, NULL},
    {"fast", AS_METHOD(echo_fast), METH_FASTCALL, NULL},
    {"fast_keywords", AS_METHOD(echo_fast_keywords), METH_FASTCALL | METH_KEYWORDS, NULL},
    {"with_class", AS_METHOD(echo_class), METH_METHOD | METH_FASTCALL | METH_KEYWORDS, NULL},
    {NULL, NULL, 0, NULL},
};
