/* Reaching the warnings module from C. */
#include "case.h"

/* The module, borrowed from sys.modules. */
static inline PyObject *warnings(void) {
    PyObject *module = must(PyImport_ImportModule("warnings"));
    Py_DECREF(module);
    return module;
}

#define WARNINGS(name, ...) PyObject_CallMethod(warnings(), name, __VA_ARGS__)

static inline void only_filter(const char *action) {
    Py_DECREF(must(WARNINGS("resetwarnings", NULL)));
    Py_DECREF(must(WARNINGS("simplefilter", "s", action)));
}

/* Calls a function of the module with keywords, which it releases. */
static inline PyObject *call_with_keywords(const char *name, PyObject *keywords) {
    PyObject *function = must(PyObject_GetAttrString(warnings(), name)), *args = build("()");
    PyObject *result = PyObject_Call(function, args, keywords);
    Py_DECREF(function);
    Py_DECREF(args);
    Py_DECREF(keywords);
    return result;
}

/* Sets an attribute of the module to a value, which it releases. */
static inline void replace(const char *name, PyObject *value) {
    PyObject_SetAttrString(warnings(), name, value);
    Py_DECREF(value);
}

/* Sends warnings to stdout, so that the transcript shows which call gave each. */
static inline void interleave(void) {
    fflush(stdout);
    dup2(STDOUT_FILENO, STDERR_FILENO);
}
