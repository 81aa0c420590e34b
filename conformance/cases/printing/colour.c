/* The environment at start-up decides whether a display is coloured. */
#include "printing.h"
#include <sys/wait.h>

static void report(void) {
    Py_Initialize();
    setenv("PYTHON_COLORS", "1", 1); /* Too late to count. */
    PyObject *syntax = call(PyExc_SyntaxError, "s(siisii)", "bad", "s.py", 2, 4, " a b c", 2, 5);
    PyObject *unplaced = call(PyExc_SyntaxError, "s(sOOO)", "bad", "s.py", Py_None, Py_None, Py_None);
    PyObject *group = group_of("two\nlines", build("[NNN]", syntax, unplaced, call(PyExc_KeyError, NULL)));
    PyErr_SetRaisedException(through(group, "f", "c.c", 1));
    PyErr_Print();
    PyErr_SetString(PyExc_ValueError, "never coloured");
    PyErr_WriteUnraisable(NULL);
    exit(Py_FinalizeEx());
}

int main(void) {
    WRITE_FILE("c.c", "source();\n");
    char *settings[][2] = {{"FORCE_COLOR=1", "TERM=dumb"},   {"FORCE_COLOR=", "PYTHON_COLORS=yes"},
                           {"FORCE_COLOR=0", "NO_COLOR="},   {"FORCE_COLOR=1", "NO_COLOR=1"},
                           {"PYTHON_COLORS=1", "NO_COLOR=1"}, {"PYTHON_COLORS=0", "FORCE_COLOR=1"}};
    for (size_t i = 0; i < sizeof settings / sizeof *settings; i++) {
        HEADING("%s %s", settings[i][0], settings[i][1]);
        if (fork() == 0) {
            putenv(settings[i][0]);
            putenv(settings[i][1]);
            report();
        }
        wait(NULL);
    }
}
