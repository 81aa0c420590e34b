/* Fixtures for the cases that print errors. */
#include "../plumbing.h"

/* Reports go to stderr, so their headings do too. */
#define HEADING(...) (fputs("-- ", stderr), fprintf(stderr, __VA_ARGS__), fputc('\n', stderr))

/* Sets an attribute, and releases the value. */
static inline void set(PyObject *object, const char *name, PyObject *value) {
    if (PyObject_SetAttrString(object, name, value) < 0) {
        must(NULL);
    }
    Py_DECREF(value);
}

/* Sets an attribute of sys, and releases the value. */
static inline void set_sys(const char *name, PyObject *value) {
    PySys_SetObject(name, value);
    Py_XDECREF(value);
}

/* Adds an outermost traceback entry to an exception, and returns the exception. */
static inline PyObject *through(PyObject *error, const char *function, const char *file, int line) {
    set_raised(error);
    add_traceback_entry(function, file, line);
    return take_raised();
}

/* Displays an exception, and releases it. */
static inline void display(PyObject *error) {
    PyErr_DisplayException(error);
    Py_DECREF(error);
    if (PyErr_Occurred()) {
        SHOW_ERROR();
    }
}

/* A group of the members in a list, which is released. */
static inline PyObject *group_of(const char *message, PyObject *members) {
    return call(PyExc_BaseExceptionGroup, "sN", message, members);
}

static inline PyObject *fail_with_runtime_error(PyObject *Py_UNUSED(self)) {
    return PyErr_Format(PyExc_RuntimeError, "this slot fails");
}

/* An instance of a new class with one slot. */
static inline PyObject *instance_with(PyObject *base, int slot, void *function) {
    PyType_Slot slots[] = {{slot, function}, {0, NULL}};
    PyType_Spec spec = {"demo.Odd", 0, 0, Py_TPFLAGS_DEFAULT, slots};
    PyObject *class = class_from_spec(&spec, base);
    PyObject *instance = must(PyObject_CallNoArgs(class));
    Py_DECREF(class);
    return instance;
}

/* The number of the recorder's write that fails, counting from 1; 0 for none, -1 for all. */
static int failing_write __attribute__((unused));

static inline PyObject *recorder_write(PyObject *Py_UNUSED(self), PyObject *text) {
    case_show("write", text);
    if (failing_write < 0 || (failing_write > 0 && --failing_write == 0)) {
        return PyErr_Format(PyExc_OSError, "the stream is broken");
    }
    Py_RETURN_NONE;
}

static inline PyObject *recorder_flush(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(nothing)) {
    puts("flush");
    Py_RETURN_NONE;
}

/* A stream that shows each call made to it. */
static inline PyObject *new_recorder(void) {
    static PyMethodDef methods[] = {
        {"write", recorder_write, METH_O, NULL}, {"flush", recorder_flush, METH_NOARGS, NULL}, {NULL, NULL, 0, NULL}};
    return instance_with(NULL, Py_tp_methods, methods);
}

/* Calls a function of the traceback module, and releases the arguments. */
static inline PyObject *traceback_call(const char *name, PyObject *args, PyObject *keywords) {
    PyObject *module = must(PyImport_ImportModule("traceback"));
    PyObject *function = must(PyObject_GetAttrString(module, name));
    PyObject *result = PyObject_Call(function, args, keywords);
    Py_DECREF(module);
    Py_DECREF(function);
    Py_DECREF(args);
    Py_XDECREF(keywords);
    return result;
}

/* Runs a report with the process's stderr set aside, then shows it without the addresses of an
 * object dump, whose length depends on where the program is loaded. */
static inline void without_dump_details(void (*report)(void)) {
    int saved = dup(2);
    FILE *capture = tmpfile();
    dup2(fileno(capture), 2);
    report();
    dup2(saved, 2);
    close(saved);
    rewind(capture);
    for (char line[200]; fgets(line, sizeof line, capture);) {
        char *colon = strchr(line, ':');
        if (strncmp(line, "object address", 14) == 0 || strncmp(line, "object type  ", 13) == 0) {
            strcpy(colon, ": ...\n");
        }
        fputs(line, stderr);
    }
    fclose(capture);
}
