/* io.StringIO collects what is written to it, and can stand in for sys.stderr. */
#include "case.h"

#define CALL(name, ...) case_take(name, PyObject_CallMethod(capture, name, __VA_ARGS__))

void run(void) {
    PyObject *io = must(PyImport_ImportModule("io")), *capture = must(PyObject_CallMethod(io, "StringIO", NULL));
    SHOW(capture);
    PySys_SetObject("stderr", capture);
    PySys_WriteStderr("caf\xc3\xa9\r\n");
    PyErr_WarnEx(PyExc_UserWarning, "captured", 1);
    PySys_SetObject("stderr", PySys_GetObject("__stderr__"));
    REFS(capture);
    CALL("getvalue", NULL);
    CALL("tell", NULL);
    CALL("seek", "i", 2);
    CALL("write", "s", "FE");
    CALL("readline", NULL);
    CALL("read", "i", 3);
    CALL("truncate", NULL);
    CALL("seek", "ii", 0, 2);
    CALL("seek", "i", 12);
    CALL("write", "C", 0xd800);
    CALL("seek", "i", 0);
    CALL("read", NULL);
    CALL("truncate", "i", 0);
    CALL("getvalue", NULL);
    CALL("write", "y", "bytes");
    CALL("seek", "i", -1);
    CALL("seek", "ii", 1, 1);
    CALL("seek", "ii", 0, 3);
    CALL("truncate", "i", -1);
    CALL("read", "s", "all");
    CALL("flush", NULL);
    CALL("isatty", NULL);
    CALL("fileno", NULL);
    CALL("close", NULL);
    CALL("getvalue", NULL);
    CALL("write", "s", "late");
    CALL("flush", NULL);
    ATTR(capture, "closed");
    Py_SETREF(capture, must(PyObject_CallMethod(io, "StringIO", "s", "initial")));
    CALL("write", "s", "IN");
    CALL("getvalue", NULL);
    TAKE(PyObject_CallMethod(io, "StringIO", "i", 1));
    Py_DECREF(capture);
    Py_DECREF(io);
}
