/* Calling str converts an object, or decodes bytes when given an encoding or a handler. */
#include "strings.h"

#define CALL(...) case_take(#__VA_ARGS__, PyObject_CallFunction((PyObject *)&PyUnicode_Type, __VA_ARGS__))
#define CALL_BY_NAME(...) case_take(#__VA_ARGS__, PyObject_Call((PyObject *)&PyUnicode_Type, none, keep(build(__VA_ARGS__))))

void run(void) {
    PyObject *none = keep(PyTuple_New(0)), *text = STR("some text");
    CALL(NULL);
    CALL("i", 12);
    CALL("y", "caf\xe9");
    CALL("ys", "caf\xe9", "latin-1");
    CALL("yss", "caf\xe9", "utf-8", "replace");
    CALL("ys", "caf\xe9", "utf-8");
    CALL("Os", text, "utf-8");
    CALL("is", 1, "utf-8");
    CALL("yi", "x", 1);
    CALL("ysO", "x", "ascii", Py_None);
    CALL("yO", "x", STR("utf\0-8"));
    CALL("ysss", "x", "a", "b", "c");
    CALL_BY_NAME("{si}", "object", 1);
    CALL_BY_NAME("{syss}", "object", "\xff", "errors", "ignore");
    CALL_BY_NAME("{ss}", "encoding", "unknown");
    CALL_BY_NAME("{si}", "encoding", 1);
    CALL_BY_NAME("{sO}", "encoding", Py_None);
    CALL_BY_NAME("{si}", "other", 1);
    CALL_BY_NAME("{si}", "error", 1);
    STORED(PyObject_CallOneArg((PyObject *)&PyUnicode_Type, text));
    release_all();
}
