/* Building exception instances, and showing everything that they hold. */
#ifndef INSTANCES_H
#define INSTANCES_H

#include "../plumbing.h"

static inline void show_field(const char *name, PyObject *value) {
    if (value) {
        printf("  ");
        case_show(name, value);
    }
}

#ifdef CASE_PORTABLE
/* Other runtimes lay an exception out in their own way, so its public attributes stand in. */
static inline void show_fields(PyObject *error) {
    static const char *const names[] = {
        "args", "__context__", "__cause__", "errno", "strerror", "filename", "filename2", "characters_written",
        "msg", "lineno", "offset", "end_lineno", "end_offset", "text", "print_file_and_line", "name", "path",
        "encoding", "object", "reason", "start", "end", "message", "exceptions", "obj", "value", "code", NULL};
    for (const char *const *name = names; *name; name++) {
        PyObject *value = PyObject_GetAttrString(error, *name);
        PyErr_Clear();
        show_field(*name, value == Py_None ? NULL : value);
        Py_XDECREF(value);
    }
}
#else
/* Prints each field of an instance's struct that is not NULL. */
static inline void show_fields(PyObject *error) {
#define IS(class) PyObject_TypeCheck(error, (PyTypeObject *)PyExc_##class)
#define FIELD(layout, name) show_field(#name, ((Py##layout##Object *)error)->name)
    FIELD(BaseException, args), FIELD(BaseException, dict), FIELD(BaseException, notes);
    FIELD(BaseException, context), FIELD(BaseException, cause);
    if (IS(OSError)) {
        FIELD(OSError, myerrno), FIELD(OSError, strerror), FIELD(OSError, filename), FIELD(OSError, filename2);
        printf("  written = %zd\n", ((PyOSErrorObject *)error)->written);
    } else if (IS(SyntaxError)) {
        FIELD(SyntaxError, msg), FIELD(SyntaxError, filename), FIELD(SyntaxError, lineno), FIELD(SyntaxError, offset);
        FIELD(SyntaxError, end_lineno), FIELD(SyntaxError, end_offset), FIELD(SyntaxError, text);
        FIELD(SyntaxError, print_file_and_line);
#if PY_VERSION_HEX >= 0x030E0000 /* This shows every field, and 3.13 has one fewer. */
        FIELD(SyntaxError, metadata);
#endif
    } else if (IS(ImportError)) {
        FIELD(ImportError, msg), FIELD(ImportError, name), FIELD(ImportError, path), FIELD(ImportError, name_from);
    } else if (IS(UnicodeDecodeError) || IS(UnicodeEncodeError) || IS(UnicodeTranslateError)) {
        PyUnicodeErrorObject *fields = (PyUnicodeErrorObject *)error;
        FIELD(UnicodeError, encoding), FIELD(UnicodeError, object), FIELD(UnicodeError, reason);
        printf("  range = %zd to %zd\n", fields->start, fields->end);
    } else if (IS(BaseExceptionGroup)) {
        FIELD(BaseExceptionGroup, msg), FIELD(BaseExceptionGroup, excs), FIELD(BaseExceptionGroup, excs_str);
    } else if (IS(AttributeError)) {
        FIELD(AttributeError, obj), FIELD(AttributeError, name);
    } else if (IS(NameError)) {
        FIELD(NameError, name);
    } else if (IS(StopIteration)) {
        FIELD(StopIteration, value);
    } else if (IS(SystemExit)) {
        FIELD(SystemExit, code);
    }
#undef FIELD
#undef IS
}
#endif

/* Prints an instance's repr, its str and its fields. */
static inline void describe(PyObject *error) {
    show_field("repr", error);
    case_take("  str", PyObject_Str(error));
    show_fields(error);
}

/* Describes and releases an instance, or shows the error that came in its place. */
static inline void describe_result(const char *label, PyObject *owned) {
    case_done(label);
    if (owned) {
        describe(owned);
        Py_DECREF(owned);
    }
}
#define DESCRIBE(owned) describe_result(#owned, (owned))
#define DESCRIBE_RAISED(statement) describe_result(#statement, ((statement), take_raised()))

/* Calls a class. Steals `args` and `kwargs`. */
static inline PyObject *construct(PyObject *class, PyObject *args, PyObject *kwargs) {
    PyObject *result = PyObject_Call(class, args, kwargs);
    Py_DECREF(args);
    Py_XDECREF(kwargs);
    return result;
}
#define CONSTRUCT(class, ...) describe_result(#class " " #__VA_ARGS__, PyObject_CallFunction(class, __VA_ARGS__))

/* An instance on which no constructor has run, not even __new__. */
static inline PyObject *allocate(PyObject *class) {
    return must(((PyTypeObject *)class)->tp_alloc((PyTypeObject *)class, 0));
}

/* Sets an attribute, or deletes it when `value` is NULL. Steals `value`. */
static inline int assign(PyObject *object, const char *name, PyObject *value) {
    int status = PyObject_SetAttrString(object, name, value);
    Py_XDECREF(value);
    return status;
}

/* A subclass that overrides one slot, or none when `slot` is 0. */
static inline PyObject *subclass(const char *name, PyObject *base, int slot, void *function) {
    PyType_Slot slots[] = {{slot, function}, {0, NULL}};
    PyType_Spec spec = {name, 0, 0, Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE, slots};
    return class_from_spec(&spec, base);
}

/* A slot such as tp_str that fails. */
static inline PyObject *refuse(PyObject *self) {
    (void)self;
    PyErr_SetString(PyExc_RuntimeError, "refused");
    return NULL;
}

/* An object whose `slot` fails. */
static inline PyObject *refusing(int slot) {
    PyObject *class = subclass("demo.Refusing", (PyObject *)&PyBaseObject_Type, slot, refuse);
    PyObject *object = call(class, NULL);
    Py_DECREF(class);
    return object;
}

#endif
