/* sys.stdout holds text until flushed, and sys.stderr until a line ends; only stderr escapes what it cannot encode. */
#include "case.h"

static void exercise(PyObject *stream) {
    SHOW(stream);
    const char *names[] = {"encoding", "errors", "name", "mode", "closed", "line_buffering"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        case_take(names[i], PyObject_GetAttrString(stream, names[i]));
    }
    TAKE(PyObject_CallMethod(stream, "fileno", NULL));
    TAKE(PyObject_CallMethod(stream, "isatty", NULL));
    TAKE(PyObject_CallMethod(stream, "writable", NULL));
    TAKE(PyObject_CallMethod(stream, "write", "s", "caf\xc3\xa9"));
    TAKE(PyObject_CallMethod(stream, "write", "s", " line\nrest"));
    TAKE(PyObject_CallMethod(stream, "write", "C", 0xd800));
    TAKE(PyObject_CallMethod(stream, "write", "C", 0xdcff));
    TAKE(PyObject_CallMethod(stream, "write", "i", 1));
    TAKE(PyObject_CallMethod(stream, "write", "O", Py_None));
    TAKE(PyObject_CallMethod(stream, "write", NULL));
    TAKE(PyObject_CallMethod(stream, "flush", NULL));
    TAKE(PyObject_CallMethod(stream, "write", "s", "left for finalisation"));
}

void run(void) {
    dup2(STDOUT_FILENO, STDERR_FILENO);
    SHOW_INT(PySys_GetObject("stdout") == PySys_GetObject("__stdout__"));
    SHOW_INT(PySys_GetObject("stderr") == PySys_GetObject("__stderr__"));
    exercise(PySys_GetObject("stdout"));
    exercise(PySys_GetObject("stderr"));
}
