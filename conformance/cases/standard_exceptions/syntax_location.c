/* The PyErr_SyntaxLocation functions add a place, and its source line, to the pending error. */
#include "../exception_objects/instances.h"

static void raise_bad(void) {
    PyErr_SetString(PyExc_SyntaxError, "bad");
}

void run(void) {
    WRITE_FILE("source.py", "first\n  second line\n");
    PyObject *name = build("s", "source.py"), *not_a_name = build("[]");
    DESCRIBE_RAISED((raise_bad(), PyErr_SyntaxLocation("source.py", 2)));
    DESCRIBE_RAISED((raise_bad(), PyErr_SyntaxLocation("source.py", 9)));
    DESCRIBE_RAISED((raise_bad(), PyErr_SyntaxLocation("missing\xff.py", 1)));
    DESCRIBE_RAISED((raise_bad(), PyErr_SyntaxLocation(NULL, -3)));
    DESCRIBE_RAISED((raise_bad(), PyErr_SyntaxLocationEx("source.py", 1, 0)));
    DESCRIBE_RAISED((raise_bad(), PyErr_SyntaxLocationEx(NULL, 1, -2)));
    DESCRIBE_RAISED((raise_bad(), PyErr_SyntaxLocationObject(name, 2, 3), REFS(name)));
    DESCRIBE_RAISED((raise_bad(), PyErr_SyntaxLocationObject(NULL, 0, 3)));
    DESCRIBE_RAISED((raise_bad(), PyErr_SyntaxLocationObject(not_a_name, 1, 3)));
    DESCRIBE_RAISED((raise_bad(), PyErr_RangedSyntaxLocationObject(name, 1, 2, 2, 5)));
    DESCRIBE_RAISED((raise_bad(), PyErr_RangedSyntaxLocationObject(name, 1, -1, -1, -1)));
    DESCRIBE_RAISED((raise_bad(), PyErr_RangedSyntaxLocationObject(name, 1, 0, 0, 0)));
    DESCRIBE_RAISED((raise_bad(), PyErr_SyntaxLocation("source.py", 2), PyErr_SyntaxLocation("missing.py", 1)));
    REFS(name);
    Py_DECREF(name);
    Py_DECREF(not_a_name);
}
