/* Closing a standard stream flushes it but leaves the descriptor open, and C's stream takes over. */
#include "case.h"

void run(void) {
    PyObject *stream = PySys_GetObject("stdout");
    STATUS(PyFile_WriteString("flushed by close\n", stream));
    const char *methods[] = {"close", "close", "flush", "fileno", "isatty"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(methods); i++) {
        case_take(methods[i], PyObject_CallMethod(stream, methods[i], NULL));
    }
    ATTR(stream, "closed");
    STATUS(PyFile_WriteString("refused", stream));
    DO(PySys_WriteStdout("through C's stdout\n"));
}
