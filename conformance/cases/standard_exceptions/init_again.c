/* Calling __init__ on a finished instance resets some fields and keeps others. */
#include "../exception_objects/instances.h"

static void init_again(PyObject *error) {
    describe(error);
    TAKE(PyObject_CallMethod(error, "__init__", "s", "again"));
    describe(error);
    TAKE(PyObject_CallMethod(error, "__init__", "s(siis)", "located", "other.py", 7, 8, "other"));
    describe(error);
    TAKE(PyObject_CallMethod(error, "__init__", NULL));
    describe(error);
    Py_DECREF(error);
}

void run(void) {
    init_again(call(PyExc_ValueError, "ii", 1, 2));
    init_again(call(PyExc_StopIteration, "i", 1));
    init_again(call(PyExc_SystemExit, "i", 1));
    init_again(call(PyExc_OSError, "iss", 2, "gone", "file"));
#if PY_MINOR_VERSION >= 14 /* The seventh detail of a SyntaxError is new in 3.14. */
    init_again(call(PyExc_SyntaxError, "s(siisiii)", "bad", "a.py", 1, 2, "text", 3, 4, 5));
#else
    init_again(call(PyExc_SyntaxError, "s(siisii)", "bad", "a.py", 1, 2, "text", 3, 4));
#endif
    init_again(must(construct(PyExc_ImportError, build("(s)", "m"), build("{sisi}", "name", 1, "path", 2))));
    init_again(must(construct(PyExc_NameError, build("(s)", "m"), build("{si}", "name", 1))));
    init_again(must(construct(PyExc_AttributeError, build("(s)", "m"), build("{sisi}", "name", 1, "obj", 2))));
    init_again(call(PyExc_UnicodeEncodeError, "ssiis", "ascii", "abc", 1, 2, "why"));
    init_again(call(PyExc_UnicodeDecodeError, "syiis", "ascii", "abc", 1, 2, "why"));
    init_again(call(PyExc_UnicodeTranslateError, "siis", "abc", 1, 2, "why"));
#if PY_MINOR_VERSION >= 14 /* 3.13 crashes in the repr of a group that has no arguments. */
    init_again(call(PyExc_BaseExceptionGroup, "s[N]", "group", call(PyExc_ValueError, NULL)));
#endif
}
