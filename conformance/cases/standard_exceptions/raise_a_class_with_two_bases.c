/* With two bases, the layout, __new__ and __init__ may each come from a different one. */
#include "../exception_objects/instances.h"

void run(void) {
    PyObject *bases[] = {PyExc_ValueError,    PyExc_KeyError,       PyExc_OSError,     PyExc_ImportError,
                         PyExc_StopIteration, PyExc_AttributeError, PyExc_SyntaxError, PyExc_MemoryError,
                         PyExc_SystemExit,    PyExc_UnicodeDecodeError};
    PyObject *item = build("[]");
    for (int first = 0; first < 10; first++) {
        for (int second = 0; second < 10; second++) {
            if (first == second || (first > 1 && second > 1)) {
                continue;
            }
            PyObject *pair = build("(OO)", bases[first], bases[second]);
            SHOW(pair);
            PyObject *class = PyErr_NewException("demo.Both", pair, NULL);
            Py_DECREF(pair);
            if (!class) {
                SHOW_ERROR();
                continue;
            }
            DESCRIBE_RAISED(PyErr_SetString(class, "text"));
            DESCRIBE_RAISED(PyErr_SetNone(class));
            DESCRIBE_RAISED((PyErr_SetObject(class, item), REFS(item)));
            DESCRIBE_RAISED((errno = ENOENT, PyErr_SetFromErrnoWithFilenameObject(class, item), REFS(item)));
            Py_DECREF(class);
        }
    }
    Py_DECREF(item);
}
