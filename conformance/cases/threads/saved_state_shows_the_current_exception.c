/* The state that PyEval_SaveThread returns is as good as PyThreadState_Get's. */
#include "case.h"

void run(void) {
    PyErr_SetString(PyExc_ValueError, "kept while the GIL is released");
    PyThreadState *state = PyEval_SaveThread();
    SHOW_INT(state->current_exception != NULL);
    SHOW_INT(PyGILState_Check());
    SHOW_INT(PyThreadState_GetUnchecked() == NULL);
    errno = EDOM;
    PyEval_RestoreThread(state);
    SHOW_INT(errno);
    SHOW_INT(PyGILState_Check());
    SHOW_ERROR();
    SHOW_INT(PyGILState_GetThisThreadState() == state);
}
