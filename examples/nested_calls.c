/* An error travels up through nested calls. Each level adds itself to the traceback, and one wraps
 * the error in another that means more to its callers, as `raise ... from ...` does.
 *
 * The traceback quotes these source lines when this file is found from the working directory. */
#include <Python.h>
#include <frameobject.h>

/* Adds an entry to the traceback of the error that is set, and returns -1. */
static int add_traceback_entry(const char *file, const char *function, int line) {
    /* Objects must not be made while an error is set, so it is put aside meanwhile. */
    PyObject *error = PyErr_GetRaisedException();
    PyObject *globals = PyDict_New();
    PyCodeObject *code = globals ? PyCode_NewEmpty(file, function, line) : NULL;
    PyFrameObject *frame = code ? PyFrame_New(PyThreadState_Get(), code, globals, NULL) : NULL;
    PyErr_SetRaisedException(error);
    if (frame) {
        PyTraceBack_Here(frame);
    }
    Py_XDECREF(frame);
    Py_XDECREF(code);
    Py_XDECREF(globals);
    return -1;
}

#define FAILED_HERE() add_traceback_entry(__FILE__, __func__, __LINE__)

/* Replaces the error that is set with a new one, whose cause it becomes. */
static void wrap_error(PyObject *type, const char *message) {
    PyObject *cause = PyErr_GetRaisedException();
    PyErr_SetString(type, message);
    PyObject *error = PyErr_GetRaisedException();
    PyException_SetCause(error, cause); /* This takes over our reference to the cause, */
    PyErr_SetRaisedException(error);    /* and this the one to the error. */
}

static int read_file(const char *path) {
    FILE *file = fopen(path, "r");
    if (!file) {
        PyErr_SetFromErrnoWithFilename(PyExc_OSError, path);
        return FAILED_HERE();
    }
    fclose(file);
    return 0;
}

static int load_settings(void) {
    return read_file("missing/settings.ini") < 0 ? FAILED_HERE() : 0;
}

static int configure(void) {
    if (load_settings() < 0) {
        wrap_error(PyExc_RuntimeError, "the server is not configured");
        return FAILED_HERE();
    }
    return 0;
}

static int start_server(void) {
    return configure() < 0 ? FAILED_HERE() : 0;
}

int main(void) {
    Py_Initialize();
    if (start_server() < 0) {
        PyErr_Print();
    }
    return Py_FinalizeEx() < 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
