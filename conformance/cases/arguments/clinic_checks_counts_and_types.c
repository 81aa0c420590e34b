/* The helpers for positional arguments word each wrong count and wrong type. */
#include "clinic.h"

extern PyObject *_PyTuple_FromArray(PyObject *const *, Py_ssize_t);

void run(void) {
    PyObject *list = build("[]"), *arguments[] = {Py_True, list, Py_None};
    for (Py_ssize_t given = 0; given <= 3; given++) {
        int number = 0;
        PyObject *object = NULL;
        STATUS(_PyArg_ParseStack(given ? arguments : NULL, given, "i|O:f", &number, &object));
        SHOW_INT(number);
        SHOW(object);
        STATUS(_PyArg_CheckPositional("f", given, 1, 2));
        STATUS(_PyArg_CheckPositional("f", given, 1, 1));
        STATUS(_PyArg_CheckPositional("f", given, 2, PY_SSIZE_T_MAX));
        STATUS(_PyArg_CheckPositional(NULL, given, 1, 2));
#if PY_MINOR_VERSION == 14 /* no other version exports it */
        TAKE(_PyTuple_FromArray(arguments, given));
#endif
    }
    STATUS(_PyArg_ParseStack(arguments, 1, "U:f", &arguments[2]));
    REFS(list);

    PyObject *containers = build("[(){}(i){si}O]", 1, "k", 1, list);
    for (Py_ssize_t i = 0; i <= PyList_GET_SIZE(containers); i++) {
        PyObject *container = i < PyList_GET_SIZE(containers) ? PyList_GET_ITEM(containers, i) : NULL;
        SHOW(container);
        STATUS(_PyArg_NoKeywords("f", container));
        STATUS(_PyArg_NoPositional("f", container));
    }
    char long_text[300] = "";
    memset(long_text, 'x', sizeof long_text - 1);
    DO(_PyArg_BadArgument("f", "argument 'name'", "str", list));
    DO(_PyArg_BadArgument(long_text, long_text, long_text, Py_None));
    STATUS(_PyArg_CheckPositional(long_text, 0, 1, 1));
    Py_DECREF(containers);
    Py_DECREF(list);
}
