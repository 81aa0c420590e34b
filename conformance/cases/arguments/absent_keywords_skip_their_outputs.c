/* An optional parameter that is not given passes over exactly the pointers its unit takes. */
#include "case.h"

void run(void) {
    static char *names[] = {"a", "b", "c", "d", "e", "f", "g", "h", "caf\xc3\xa9", NULL};
    PyObject *list = build("[]"), *args = build("()"), *keywords = build("{sO}", "caf\xc3\xa9", list), *last = NULL;
    void *unused = NULL;
    STATUS(PyArg_ParseTupleAndKeywords(args, keywords, "|s#O!O&es#et(i(y#d))w*z*O", names, unused, unused, unused,
                                       unused, unused, unused, unused, unused, unused, unused, unused, unused, unused,
                                       unused, unused, unused, unused, &last));
    SHOW(last);
    REFS(list);
    Py_DECREF(keywords);
    Py_DECREF(args);
    Py_DECREF(list);
}
