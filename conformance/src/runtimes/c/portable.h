/* How case.c looks at an error on other runtimes, which may have neither the functions of 3.12 nor
 * CPython's layout of an exception. A case must not fail there for what the harness needs. */

#include <dlfcn.h>

/* Not static, since fixtures use it too. */
#define take_error case_take_error
PyObject *take_error(void) {
    /* Asked for by name, since a library may be older than the headers that the case was built with. */
    PyObject *(*get_raised)(void) = dlsym(RTLD_DEFAULT, "PyErr_GetRaisedException");
    if (get_raised) {
        return get_raised();
    }
    PyObject *class, *error, *traceback;
    PyErr_Fetch(&class, &error, &traceback);
    if (class) {
        PyErr_NormalizeException(&class, &error, &traceback);
    }
    if (traceback && error && PyExceptionInstance_Check(error)) {
        PyException_SetTraceback(error, traceback);
    }
    Py_XDECREF(class);
    Py_XDECREF(traceback);
    return error;
}

/* An attribute or NULL, found without the class's own lookup, which a case may be watching. */
static PyObject *plain_attribute(PyObject *object, const char *text) {
    PyObject *name = PyUnicode_FromString(text);
    PyObject *value = name ? PyObject_GenericGetAttr(object, name) : NULL;
    Py_XDECREF(name);
    PyErr_Clear();
    return value;
}

static void print_link_and_release(const char *role, PyObject *link, int depth) {
    if (link) {
        print_exception(role, link, depth);
        Py_DECREF(link);
    }
}

static void print_links(PyObject *exception, int depth) {
    print_link_and_release("notes", plain_attribute(exception, "__notes__"), depth);
    print_link_and_release("cause", PyException_GetCause(exception), depth);
    PyObject *suppressed = plain_attribute(exception, "__suppress_context__");
    const char *role = suppressed == Py_True ? "suppressed context" : "context";
    Py_XDECREF(suppressed);
    print_link_and_release(role, PyException_GetContext(exception), depth);
}
