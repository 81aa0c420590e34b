/* A chain of a million contexts is printed whole, and collected once it is closed into a ring. */
#include "../cases/strain/strain.h"

void run(void) {
    PyObject *witness = build("[]");
    PyObject *oldest = call(PyExc_KeyError, "(O)", witness), *chain = chain_from(oldest, LONG);
    summarize_display(chain);
    PyException_SetContext(oldest, chain);
    STATUS(PyGC_Collect() >= LONG);
    REFS(witness);
    Py_DECREF(witness);
}
