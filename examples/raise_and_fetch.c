/* Raise an error, take it out of the indicator, and print it twice: from its parts, and as Python
 * would, through the traceback module. */
#include <Python.h>

/* A function that fails sets the error indicator and returns -1, or NULL in place of an object. */
static int set_volume(int volume) {
    if (volume > 10) {
        PyErr_SetString(PyExc_ValueError, "the volume only goes up to 10");
        return -1;
    }
    return 0;
}

static int print_str(const char *label, PyObject *object) {
    PyObject *str = PyObject_Str(object);
    const char *text = str ? PyUnicode_AsUTF8(str) : NULL;
    int status = text ? 0 : -1;
    if (text) {
        printf("%s%s\n", label, text);
    }
    Py_XDECREF(str);
    return status;
}

static int print_traceback(PyObject *type, PyObject *value, PyObject *traceback) {
    PyObject *module = PyImport_ImportModule("traceback");
    if (!module) {
        return -1;
    }
    /* An error that has passed through no frame has no traceback object. */
    PyObject *lines = PyObject_CallMethod(module, "format_exception", "OOO", type, value,
                                          traceback ? traceback : Py_None);
    Py_DECREF(module);
    if (!lines) {
        return -1;
    }
    int status = 0;
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(lines) && status == 0; i++) {
        const char *line = PyUnicode_AsUTF8(PyList_GET_ITEM(lines, i));
        if (line) {
            fputs(line, stdout);
        } else {
            status = -1;
        }
    }
    Py_DECREF(lines);
    return status;
}

static void report_error(void) {
    /* Fetching clears the indicator and gives us three references to release. */
    PyObject *type, *value, *traceback;
    PyErr_Fetch(&type, &value, &traceback);
    PyErr_NormalizeException(&type, &value, &traceback);

    if (print_str("type:  ", type) < 0 || print_str("value: ", value) < 0 ||
        print_traceback(type, value, traceback) < 0) {
        PyErr_Print();
    }
    Py_XDECREF(type);
    Py_XDECREF(value);
    Py_XDECREF(traceback);
}

int main(void) {
    Py_Initialize();
    if (set_volume(11) < 0) {
        report_error();
    }
    return Py_FinalizeEx() < 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
