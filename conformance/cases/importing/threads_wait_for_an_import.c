/* A thread that imports a module which another is still initialising waits, and gets the finished module. */
#include "files.h"

#include <pthread.h>

static pthread_t latecomer;

static void *import_too(void *unused) {
    PyGILState_STATE state = PyGILState_Ensure();
    PyObject *module = must(PyImport_ImportModule("sample"));
    ATTR(module, "finished");
    Py_DECREF(module);
    PyGILState_Release(state);
    return unused;
}

static int execute(PyObject *module) {
    puts("executing");
    Py_BEGIN_ALLOW_THREADS
    pthread_create(&latecomer, NULL, import_too, NULL);
    usleep(100000);
    Py_END_ALLOW_THREADS
    return PyModule_AddIntConstant(module, "finished", 1);
}

static PyObject *init(void) {
    static PyModuleDef_Slot slots[] = {{Py_mod_exec, execute}, {0, NULL}};
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_slots = slots};
    return PyModuleDef_Init(&definition);
}

void run(void) {
    place("relay", "sample.so");
    relay_to(init);
    SEARCH("[s]", "");
    Py_DECREF(must(PyImport_ImportModule("sample")));
    Py_BEGIN_ALLOW_THREADS
    pthread_join(latecomer, NULL);
    Py_END_ALLOW_THREADS
}
