/* A KeyboardInterrupt is cleared and replaced by another error. */
#include "program.h"

#include <signal.h>

static PyObject *wait_for_reply(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(argument)) {
    PyErr_SetInterrupt();
    if (PyErr_CheckSignals() < 0) {
#ifndef MENDED
        PyErr_Clear(); /* check: masked-error */
        PyErr_SetString(PyExc_TimeoutError, "no reply");
#endif
        return NULL;
    }
    Py_RETURN_NONE;
}

int main(void) {
    signal(SIGINT, SIG_DFL);
    Py_Initialize();
    return finish(call_method(wait_for_reply, Py_None));
}
