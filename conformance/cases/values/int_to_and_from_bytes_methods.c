/* int.to_bytes and int.from_bytes, with each of their arguments. */
#include "samples.h"

static void call_with(PyObject *receiver, const char *name, PyObject *all_arguments) {
    PyObject *method = must(PyObject_GetAttrString(receiver, name));
    EACH(arguments, all_arguments) {
        SHOW(arguments);
        EACH(keywords, build("({}{si})", "signed", 1)) {
            TAKE(PyObject_Call(method, arguments, keywords));
        }
    }
    Py_DECREF(method);
}

void run(void) {
    EACH(number, build("(iiiii)", 0, -1, 128, -128, 258)) {
        call_with(number, "to_bytes", build("(()(i)(i)(is)(is)(iO)(isi))", 0, -1, 2, "little", 2, "middle", 2, Py_None, 2, "big", 1));
    }
    EACH(class, build("(OO)", &PyLong_Type, &PyBool_Type)) {
        call_with(class, "from_bytes", build("(()(y)(y)(ys)([ii])(s)(i)(O))", "", "\xff\1", "\xff\1", "little", 1, 2, "a", 1, Py_None));
    }
}
