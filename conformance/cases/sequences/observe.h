/* Printing the indicator and the pool. Fields are read directly, so that looking runs no foreign code. */
#include "variables.h"

enum { DEEPEST_FIELD = 3 };

static inline void describe(PyObject *object, int depth);

/* ExceptionGroup is mortal, but its count depends on which modules a library has loaded. */
static inline int is_counted(PyObject *object) {
    return object && !_Py_IsImmortal(object) &&
           !(PyType_Check(object) && strcmp(((PyTypeObject *)object)->tp_name, "ExceptionGroup") == 0);
}

static inline void describe_items(PyObject **items, Py_ssize_t count, int depth) {
    putchar('(');
    for (Py_ssize_t i = 0; i < count; i++) {
        fputs(i ? ", " : "", stdout);
        describe(items[i], depth + 1);
    }
    putchar(')');
}

static inline void describe_field(const char *label, PyObject *field, int depth) {
    if (field) {
        fputs(label, stdout);
        describe(field, depth + 1);
    }
}

/* How many references its class adds after those that every exception has. */
static inline int own_field_count(PyObject *error) {
    const struct { PyObject *class; int count; } families[] = {
        {PyExc_OSError, 4}, {PyExc_SyntaxError, 8}, {PyExc_ImportError, 4}, {PyExc_AttributeError, 2},
        {PyExc_StopIteration, 1}, {PyExc_SystemExit, 1}, {PyExc_BaseExceptionGroup, 2},
    };
    for (size_t i = 0; i < sizeof families / sizeof *families; i++) {
        if (PyObject_TypeCheck(error, (PyTypeObject *)families[i].class)) {
            return families[i].count;
        }
    }
    return 0;
}

static inline void describe_exception(PyObject *error, int depth) {
    PyBaseExceptionObject *fields = (PyBaseExceptionObject *)error;
    printf("<%s refs=%zd", Py_TYPE(error)->tp_name, Py_REFCNT(error));
    describe_field(" args=", fields->args, depth - 1);
    int own_fields = own_field_count(error);
    if (own_fields) {
        fputs(" fields=", stdout);
        describe_items((PyObject **)(fields + 1), own_fields, depth);
    }
    describe_field(" dict=", fields->dict && PyDict_GET_SIZE(fields->dict) ? fields->dict : NULL, depth - 1);
    describe_field(" traceback=", fields->traceback, depth);
    describe_field(" cause=", fields->cause, depth);
    describe_field(" context=", fields->context, depth);
    fputs(fields->suppress_context ? " suppressed>" : ">", stdout);
}

static inline void describe_text(PyObject *text) {
    if (PyUnicode_IS_ASCII(text)) {
        printf("'%s'", (const char *)PyUnicode_DATA(text));
        return;
    }
    putchar('\'');
    for (Py_ssize_t i = 0; i < PyUnicode_GET_LENGTH(text); i++) {
        Py_UCS4 character = PyUnicode_READ_CHAR(text, i);
        printf(character < 128 ? "%c" : "\\u{%x}", character);
    }
    putchar('\'');
}

static inline void describe_contents(PyObject *object, int depth) {
    if (PyExceptionInstance_Check(object)) {
        describe_exception(object, depth);
    } else if (PyUnicode_Check(object)) {
        describe_text(object);
    } else if (PyTuple_Check(object) || PyList_Check(object)) {
        fputs(Py_TYPE(object)->tp_name, stdout);
        describe_items(PySequence_Fast_ITEMS(object), Py_SIZE(object), depth);
    } else if (PyDict_Check(object)) {
        PyObject *pair[2];
        fputs("dict", stdout);
        for (Py_ssize_t position = 0; PyDict_Next(object, &position, &pair[0], &pair[1]);) {
            /* A registry's version counts the changes to the filters in earlier sequences too. */
            int is_version = object == registry && PyUnicode_Check(pair[0]);
            describe_items(pair, is_version ? 1 : 2, depth);
        }
    } else if (PyLong_Check(object)) {
        printf("%ld", PyLong_AsLong(object));
    } else if (PyTraceBack_Check(object)) {
        printf("<traceback refs=%zd", Py_REFCNT(object));
        describe_field(" next=", (PyObject *)((PyTracebackObject *)object)->tb_next, depth);
        putchar('>');
    } else if (PyType_Check(object)) {
        printf("<class %s>", ((PyTypeObject *)object)->tp_name);
    } else {
        printf("<%s>", Py_TYPE(object)->tp_name);
    }
}

/* A mortal object that a variable holds goes by the variable's name, which shows its identity. */
static inline void describe(PyObject *object, int depth) {
    if (!object) {
        fputs("NULL", stdout);
        return;
    }
    EACH_VARIABLE(i) {
        if (*variables[i].place == object && !_Py_IsImmortal(object)) {
            fputs(variables[i].name, stdout);
            return;
        }
    }
    if (depth > DEEPEST_FIELD) {
        fputs("...", stdout);
    } else {
        describe_contents(object, depth);
    }
}

/* The class of the error and each variable's count. This does not make a lazy library build the error. */
static inline void glance(void) {
    PyObject *pending = PyErr_Occurred();
    fputs(pending ? ((PyTypeObject *)pending)->tp_name : "no error", stdout);
    EACH_VARIABLE(i) {
        PyObject *object = *variables[i].place;
        if (is_counted(object)) {
            printf(" %s:%zd", variables[i].name, Py_REFCNT(object));
        }
    }
    putchar('\n');
}

/* The counts, and all of the error, which stays set. */
static inline void observe(void) {
    glance();
    PyObject *error = PyErr_GetRaisedException();
    if (error) {
        fputs("  raised ", stdout);
        describe_contents(error, 0);
        putchar('\n');
        PyErr_SetRaisedException(error);
    }
}

static inline void observe_everything(void) {
    observe();
    PyObject *handled = PyErr_GetHandledException();
    describe_field("  handled ", handled, 0);
    Py_XDECREF(handled);
    putchar('\n');
    EACH_VARIABLE(i) {
        PyObject *object = *variables[i].place;
        if (is_counted(object)) {
            printf("  %s = ", variables[i].name);
            describe_contents(object, 0);
            putchar('\n');
        }
    }
}

/* Prints a result, and releases it. */
static inline void report(PyObject *owned) {
    fputs("result ", stdout);
    describe(owned, 0);
    putchar('\n');
    Py_XDECREF(owned);
}

static inline void report_status(int status) {
    printf("status %d\n", status);
}
