/* The builtins module names the exception classes, the basic types and the constants. */
#include "case.h"

void run(void) {
    const char *names[] = {"ValueError", "IOError", "EnvironmentError", "ExceptionGroup", "BaseExceptionGroup",
                           "UserWarning", "PythonFinalizationError", "InterpreterError", "object", "type", "bool", "int",
                           "float", "str", "bytes", "tuple", "list", "dict", "None", "True", "False", "NotImplemented",
                           "__name__", "__debug__"};
    PyObject *builtins = must(PyImport_ImportModule("builtins"));
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        case_take(names[i], PyObject_GetAttrString(builtins, names[i]));
    }
    SHOW_INT(PyModule_GetDict(builtins) == PyEval_GetBuiltins());
    SHOW_INT(PyDict_GetItemString(PyEval_GetBuiltins(), "KeyError") == PyExc_KeyError);
    Py_DECREF(builtins);
}
