/* Freeing a chain, or a nest of tuples, far deeper than the stack allows frees every link. */
#include "case.h"

void run(void) {
    PyObject *last = build("[]");
    PyObject *chain = call(PyExc_ValueError, "(O)", last), *nest = build("(O)", last);
    for (int i = 0; i < SCALED(200000); i++) {
        PyObject *link = must(PyObject_CallNoArgs(PyExc_ValueError));
        PyException_SetContext(link, chain);
        chain = link;
        nest = build("(N)", nest);
    }
    REFS(last);
    Py_DECREF(chain);
    REFS(last);
    Py_DECREF(nest);
    REFS(last);
    Py_DECREF(last);
}
