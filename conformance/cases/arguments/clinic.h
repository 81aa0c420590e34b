/* What Argument Clinic's output calls. CPython declares these in its internal headers. */
#include "samples.h"

extern int _PyArg_ParseStack(PyObject *const *, Py_ssize_t, const char *, ...);
extern int _PyArg_ParseStackAndKeywords(PyObject *const *, Py_ssize_t, PyObject *, _PyArg_Parser *, ...);
extern int _PyArg_CheckPositional(const char *, Py_ssize_t, Py_ssize_t, Py_ssize_t);
extern int _PyArg_NoKeywords(const char *, PyObject *);
extern int _PyArg_NoPositional(const char *, PyObject *);
extern void _PyArg_BadArgument(const char *, const char *, const char *, PyObject *);

/* Calls a function with up to four positional arguments and each of many sets of keywords. */
static inline void call_in_every_way(PyMethodDef *definition) {
    PyObject *function = must(PyCFunction_New(definition, NULL)), *letters = build("(ssss)", "a", "b", "c", "d");
    PyObject *keywords = build("[{}{ss}{ss}{ss}{ssss}{ssssss}{ss}{ss}{si}{ii}]", "first", "1", "second", "2", "third", "3", "third",
                               "3", "second", "2", "first", "1", "second", "2", "third", "3", "secnod", "2", "", "0", "second", 2, 1, 1);
    for (Py_ssize_t count = 0; count <= PyTuple_GET_SIZE(letters); count++) {
        PyObject *arguments = must(PyTuple_GetSlice(letters, 0, count));
        for (Py_ssize_t i = 0; i < PyList_GET_SIZE(keywords); i++) {
            printf("%zd by position, set %zd", count, i);
            case_take("", PyObject_Call(function, arguments, PyList_GET_ITEM(keywords, i)));
        }
        Py_DECREF(arguments);
    }
    Py_DECREF(keywords);
    Py_DECREF(letters);
    Py_DECREF(function);
}

#define CALL_IN_EVERY_WAY(function, flags) call_in_every_way(&(PyMethodDef){#function, (PyCFunction)(void (*)(void))function, flags, NULL})

/* No parameter is positional-only, then one is, then two. */
static const char *const parameter_lists[][4] = {{"first", "second", "third", NULL}, {"", "second", "third", NULL}, {"", "", "third", NULL}};

/* libpython keeps a list of the parsers that it has used, so none may be reused or go out of scope. */
static inline _PyArg_Parser *new_parser(const char *format, const char *name, const char *const *keywords) {
    static _PyArg_Parser parsers[128], *next = parsers;
    *next = (_PyArg_Parser){.format = format, .fname = name, .keywords = keywords};
    return next++;
}
