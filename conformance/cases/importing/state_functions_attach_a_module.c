/* PyState_AddModule keeps a module for its single-phase definition, and PyState_FindModule lends it. */
#include "case.h"

static void release(void *Py_UNUSED(module)) {
    puts("freed");
}

static PyModuleDef_Slot slots[] = {{0, NULL}};
static PyModuleDef single = {PyModuleDef_HEAD_INIT, .m_name = "single", .m_free = release};
static PyModuleDef multiple = {PyModuleDef_HEAD_INIT, .m_name = "multiple", .m_slots = slots};

void run(void) {
    SHOW(PyState_FindModule(&single));
    PyObject *first = must(PyModule_Create(&single)), *second = must(PyModule_Create(&single));
    SHOW(PyState_FindModule(&single));
    STATUS(PyState_AddModule(first, &single));
    SHOW_INT(PyState_FindModule(&single) == first);
    REFS(first);
    STATUS(PyState_AddModule(second, &single));
    SHOW_INT(PyState_FindModule(&single) == second);
    REFS(first);
    STATUS(PyState_RemoveModule(&single));
    STATUS(PyState_RemoveModule(&single));
    SHOW(PyState_FindModule(&single));
    REFS(second);

    PyModuleDef_Init(&multiple);
    STATUS(PyState_AddModule(first, &multiple));
    STATUS(PyState_RemoveModule(&multiple));
    SHOW(PyState_FindModule(&multiple));

    STATUS(PyState_AddModule(first, &single));
    DO(Py_DECREF(first));
    DO(Py_DECREF(second));
}
