/* When malloc really has nothing left, every kind of call raises MemoryError, and later works again. */
#include "../cases/strain/strain.h"

static void *exhaust(void *hoard, void *(*allocate)(size_t)) {
    for (size_t size = MEMORY_CAP; size >= sizeof hoard; size = size > 1024 ? size / 2 : size - sizeof hoard) {
        for (void **block; (block = allocate(size)); hoard = block) {
            *block = hoard;
        }
    }
    return hoard;
}

static void attempt_each(PyObject *number, PyObject *filter, PyObject *pattern) {
    ATTEMPT(made(PyUnicode_FromFormat("%*d", LONG, 1)));
    ATTEMPT(made(PyErr_NewException("case.Error", NULL, NULL)));
    ATTEMPT(made(PyNumber_Multiply(number, number)));
    ATTEMPT(made(PyObject_Call(filter, pattern, NULL)));
    ATTEMPT(made(PyErr_ProgramText("source.py", 1)));
    ATTEMPT(made(PyErr_NoMemory()));
}

void run(void) {
    static char source[4 * LONG];
    memset(source, '\n', sizeof source);
    write_file("source.py", source, sizeof source);
    PyObject *one = build("i", 1), *bits = build("i", 16 * LONG), *number = must(PyNumber_Lshift(one, bits));
    PyObject *warnings = must(PyImport_ImportModule("warnings"));
    PyObject *filter = must(PyObject_GetAttrString(warnings, "filterwarnings"));
    PyObject *pattern = build("(ss)", "ignore", "(a{300}){300}");

    void *hoard = exhaust(NULL, PyMem_Malloc);
    attempt_each(number, filter, pattern);
    while (hoard) {
        void *next = *(void **)hoard;
        PyMem_Free(hoard);
        hoard = next;
    }
    puts("with memory again:");
    attempt_each(number, filter, pattern);

    PyObject *owned[] = {one, bits, number, warnings, filter, pattern};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(owned); i++) {
        Py_DECREF(owned[i]);
    }
}
