/* When a handler gives up at a later fault, `args` describe the first and the attributes the last. */
#include "case.h"

void run(void) {
    PyUnicode_DecodeUTF8("\xed\xa0\x80 then \xff", 10, "surrogatepass");
    PyObject *error = PyErr_GetRaisedException();
    ATTR(error, "args");
    ATTR(error, "start");
    ATTR(error, "end");
    ATTR(error, "reason");
    TAKE(PyObject_Str(error));
    Py_DECREF(error);
}
