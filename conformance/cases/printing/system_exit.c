/* Printing SystemExit ends the process: a number is the status, and anything else is a message. */
#include "printing.h"
#include <sys/wait.h>

static void exit_with(PyObject *class, PyObject *value) {
    if (fork() == 0) {
        PyErr_SetObject(class, value);
        Py_DECREF(value);
        PyErr_Print();
        puts("still running");
        _exit(0);
    }
    int status;
    wait(&status);
    SHOW(value);
    SHOW_INT(WIFEXITED(status) ? WEXITSTATUS(status) : -1);
    Py_DECREF(value);
}

static PyObject *exiting_hook(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(args)) {
    return PyErr_Format(PyExc_SystemExit, "from the hook");
}

void run(void) {
    /* Each is made in its turn, so that a child which exits holds nothing else. */
    exit_with(PyExc_SystemExit, Py_NewRef(Py_None));
    exit_with(PyExc_SystemExit, build("i", 0));
    exit_with(PyExc_SystemExit, build("i", 3));
    exit_with(PyExc_SystemExit, build("i", -1));
    exit_with(PyExc_SystemExit, build("L", (1LL << 32) + 7));
    exit_with(PyExc_SystemExit, Py_NewRef(Py_True));
    exit_with(PyExc_SystemExit, build("s", "goodbye"));
    exit_with(PyExc_SystemExit, build("s", ""));
    exit_with(PyExc_SystemExit, build("d", 2.5));
    exit_with(PyExc_SystemExit, build("(ii)", 1, 2));
    exit_with(PyExc_SystemExit, must(PyLong_FromString("100000000000000000000", NULL, 10)));
    exit_with(PyExc_SystemExit, instance_with(NULL, Py_tp_str, fail_with_runtime_error));
    display(call(PyExc_SystemExit, "s", "only displayed"));

    static PyMethodDef definition = {"hook", exiting_hook, METH_VARARGS, NULL};
    set_sys("excepthook", PyCFunction_New(&definition, NULL));
    exit_with(PyExc_ValueError, build("s", "goes to the hook"));
    set_sys("stderr", new_recorder());
    exit_with(PyExc_SystemExit, build("s", "to a replaced stream"));
    set_sys("stderr", Py_NewRef(Py_None));
    exit_with(PyExc_SystemExit, build("s", "to no stream"));
}
