/* What the test programs share. Each has a fault, which -DMENDED takes out.
 *
 * A comment of the form "check: KIND" or "sweep: KIND" marks the line that the command must name. */
#include <Python.h>

/* Calls `function` as a METH_O method. It borrows `argument`, which may be the NULL of a failure. */
static inline PyObject *call_method(PyCFunction function, PyObject *argument) {
    static PyMethodDef definition = {"method", NULL, METH_O, NULL};
    definition.ml_meth = function;
    PyObject *callable = argument ? PyCFunction_New(&definition, NULL) : NULL;
    PyObject *result = callable ? PyObject_CallOneArg(callable, argument) : NULL;
    Py_XDECREF(callable);
    return result;
}

/* Prints the error if there is no result, finalizes, and gives the exit status. */
static inline int finish(PyObject *result) {
    if (!result) {
        PyErr_Print();
    }
    Py_XDECREF(result);
    return Py_FinalizeEx() < 0 || !result;
}

/* A main() that calls `function` on the value that Py_BuildValue makes of the rest. */
#define MAIN(function, ...)                                 \
    int main(void) {                                        \
        Py_Initialize();                                    \
        PyObject *argument = Py_BuildValue(__VA_ARGS__);    \
        PyObject *result = call_method(function, argument); \
        Py_XDECREF(argument);                               \
        return finish(result);                              \
    }
