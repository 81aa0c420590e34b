/* Lists, dicts, slices, exceptions, tracebacks and formats of any depth raise or work, and are freed. */
#include "../cases/strain/strain.h"

static PyObject *in_list(PyObject *inner) { return Py_BuildValue("[O]", inner); }
static PyObject *in_dict(PyObject *inner) { return Py_BuildValue("{iO}", 1, inner); }
static PyObject *in_slice(PyObject *inner) { return PySlice_New(inner, NULL, NULL); }
static PyObject *in_error(PyObject *inner) { return PyObject_CallOneArg(PyExc_KeyError, inner); }
static PyObject *in_method(PyObject *inner) { return PyMethod_New(inner, Py_None); }
static PyObject *in_wrapper(PyObject *inner) { return PyInstanceMethod_New(inner); }
static PyObject *in_proxy(PyObject *inner) { return PyType_Check(inner) ? PyDict_New() : PyDictProxy_New(inner); }
static PyObject *in_alias(PyObject *inner) { return PyObject_GetItem(PyExc_BaseExceptionGroup, inner); }

static void strain(const char *kind, PyObject *(*wrap)(PyObject *)) {
    PyObject *inner = NULL, *nest = Py_NewRef(PyExc_KeyError);
    for (int i = 0; i < DEEP; i++) {
        Py_XSETREF(inner, nest);
        nest = must(wrap(inner));
    }
    puts(kind);
    ATTEMPT(made(PyObject_Repr(nest)));
    ATTEMPT(PyObject_Hash(nest) != -1);
    ATTEMPT(made(PyObject_RichCompare(nest, inner, Py_EQ)));
    ATTEMPT(made(PyObject_GetAttrString(nest, "missing")));
    ATTEMPT(made(PyObject_CallNoArgs(nest)));
    ATTEMPT(PyObject_Size(nest) >= 0);
    ATTEMPT(made(PyObject_GetIter(nest)));
    Py_DECREF(inner);
    Py_DECREF(nest);
}

static void *strain_each(void *unused) {
    PyGILState_STATE gil = PyGILState_Ensure();
    strain("lists", in_list);
    strain("dicts", in_dict);
    strain("slices", in_slice);
    strain("exceptions", in_error);
    strain("methods", in_method);
    strain("instance methods", in_wrapper);
    strain("proxies", in_proxy);
    strain("aliases", in_alias);

    enum { BRACKETS = 20000 };
    static char format[2 * BRACKETS + 2];
    memset(format, '(', BRACKETS);
    format[BRACKETS] = 'N';
    memset(format + BRACKETS + 1, ')', BRACKETS);
    PyObject *core = build("[]");
    ATTEMPT(made(Py_BuildValue(format, Py_NewRef(core))));
    REFS(core);
    Py_DECREF(core);
    PyGILState_Release(gil);
    return unused;
}

void run(void) {
    /* Some of these take time or memory that is quadratic in the depth reached. */
    run_in_thread(strain_each, NULL, 256 << 10);

    PyCodeObject *code = (PyCodeObject *)must(PyCode_NewEmpty("file.c", "function", 1));
    PyObject *globals = build("{}");
    PyFrameObject *frame = (PyFrameObject *)must(PyFrame_New(PyThreadState_Get(), code, globals, NULL));
    PyErr_SetString(PyExc_ValueError, "under a long traceback");
    for (int i = 0; i < DEEP; i++) {
        PyTraceBack_Here(frame);
    }
    PyObject *error = PyErr_GetRaisedException();
    summarize_display(error);
    Py_DECREF(error);
    Py_DECREF(frame);
    Py_DECREF(globals);
    Py_DECREF(code);
}
