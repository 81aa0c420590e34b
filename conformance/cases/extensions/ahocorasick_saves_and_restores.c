/* pyahocorasick restores an automaton from its pickled state or a file, and refuses one that is damaged. */
#include "probing.h"

static PyObject *module;

static PyObject *serialize(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(arguments)) {
    return build("y", "value");
}

/* Restores from a pickled state of which one part is replaced. */
static void restore_with(PyObject *state, Py_ssize_t position, PyObject *part) {
    PyObject *parts = must(PySequence_List(state));
    PyList_SetItem(parts, position, part);
    PyObject *automaton = PyObject_CallMethod(module, "Automaton", "N", PyList_AsTuple(parts));
    show_result(automaton ? PyObject_CallMethod(automaton, "items", NULL) : NULL);
    Py_XDECREF(automaton);
    Py_DECREF(parts);
}

static void load_with_byte(PyObject *automaton, long offset, int whence, int byte) {
    Py_DECREF(method(automaton, "save", "sN", "file", callback(serialize)));
    FILE *file = fopen("file", "r+b");
    fseek(file, offset, whence);
    fputc(byte, file);
    fclose(file);
    TRY(module, "load", "sN", "file", callback(echo));
}

void run(void) {
    module = load("ahocorasick");
    PyObject *automaton = method(module, "Automaton", "");
    Py_DECREF(method(automaton, "add_word", "si", "he", 1));
    Py_DECREF(method(automaton, "make_automaton", ""));

    PyObject *reduced = method(automaton, "__reduce__", ""), *state = PyTuple_GET_ITEM(reduced, 1);
    PyObject *nodes = PyList_GET_ITEM(PyTuple_GET_ITEM(state, 0), 0);
    restore_with(state, 0, build("[O]", nodes));
    restore_with(state, 0, build("[i]", 1));
    restore_with(state, 0, build("i", 1));
    restore_with(state, 1, build("i", 99));
    restore_with(state, 1, build("s", "kind"));
    /* The root's header starts at 8, and its one link at 32. */
    restore_with(state, 0, build("[N]", PySequence_GetSlice(nodes, 0, 12)));
    restore_with(state, 0, build("[N]", PySequence_GetSlice(nodes, 0, 34)));
    const int count = 0, fail_link = 16, child_link = 36;
    const int damage[][2] = {{count, 0}, {fail_link, 9}, {child_link, 9}};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(damage); i++) {
        PyObject *damaged = must(PyBytes_FromStringAndSize(PyBytes_AS_STRING(nodes), PyBytes_GET_SIZE(nodes)));
        PyBytes_AS_STRING(damaged)[damage[i][0]] = damage[i][1];
        restore_with(state, 0, build("[N]", damaged));
    }

    TRY(automaton, "save", "sN", "absent/file", callback(serialize));
    TRY(automaton, "save", "sN", "file", callback(echo));
    TRY(automaton, "save", "sN", "file", callback(fail));
    VARY(automaton, "save", "sN", "file", callback(serialize));
    VARY(module, "load", "sN", "file", callback(echo));
    TRY(module, "load", "sN", "file", callback(fail));
    load_with_byte(automaton, 0, SEEK_SET, '?');
    load_with_byte(automaton, -2, SEEK_END, '?');
    WRITE_FILE("short", "too short");
    TRY(module, "load", "sN", "short", callback(echo));

    Py_SETREF(automaton, method(module, "Automaton", "i", 10));
    VARY(automaton, "save", "s", "numbers");
    Py_DECREF(reduced);
    Py_DECREF(automaton);
    Py_DECREF(module);
}
