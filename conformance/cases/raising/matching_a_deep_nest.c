/* Every branch of a deep nest of tuples is searched. */
#include "case.h"

void run(void) {
    PyObject *nest = build("(O)", PyExc_LookupError);
    for (int depth = 0; depth < 5000; depth++) {
        nest = depth % 2 ? build("((O)N)", PyExc_EOFError, nest) : build("(N(O))", nest, PyExc_OSError);
    }
    SHOW_INT(PyErr_GivenExceptionMatches(PyExc_KeyError, nest));
    SHOW_INT(PyErr_GivenExceptionMatches(PyExc_TimeoutError, nest));
    SHOW_INT(PyErr_GivenExceptionMatches(PyExc_TypeError, nest));
    Py_DECREF(nest);
}
