/* What statics, plain memory, module state and untraversed fields hold is not leaked. */
#include "program.h"

typedef struct {
    PyObject_HEAD
    PyObject *content;
} Box;

static PyTypeObject BoxType = {PyVarObject_HEAD_INIT(NULL, 0).tp_name = "Box", .tp_basicsize = sizeof(Box)};
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "keeper", .m_size = sizeof(PyObject *)};

PyObject *error_class, *module, **table;
Box *box;
_Thread_local PyObject *per_thread;

static int fill(void) {
    table = calloc(1, sizeof *table);
    return (error_class = PyErr_NewException("keeper.Error", NULL, NULL))
        && (per_thread = PyList_New(0))
        && (table[0] = Py_BuildValue("[s{sd}]", "nested", "key", 1.5))
        && (module = PyModule_Create(&definition))
        && (*(PyObject **)PyModule_GetState(module) = PyDict_New())
        && PyType_Ready(&BoxType) == 0
        && (box = (Box *)PyType_GenericAlloc(&BoxType, 0))
        && (box->content = PyFloat_FromDouble(2.5)); /* check: leak */
}

int main(void) {
    Py_Initialize();
    int is_filled = fill();
#ifndef MENDED
    if (is_filled) {
        box->content = NULL;
    }
#endif
    return finish(is_filled ? Py_None : NULL);
}
