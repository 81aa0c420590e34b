/* With no hook to hear it, an auditing event succeeds without building its arguments. */
#include "case.h"

static PyObject *convert(void *Py_UNUSED(value)) {
    puts("built");
    return NULL;
}

void run(void) {
    PyObject *tuple = build("(i)", 1), *list = build("[]");
    STATUS(PySys_Audit("demo.event", "OO&", list, convert, NULL));
    STATUS(PySys_Audit("demo.event", NULL));
    STATUS(PySys_AuditTuple("demo.event", tuple));
    STATUS(PySys_AuditTuple("demo.event", NULL));
    STATUS(PySys_AuditTuple("demo.event", list));
    REFS(list);
    Py_DECREF(list);
    Py_DECREF(tuple);
}
