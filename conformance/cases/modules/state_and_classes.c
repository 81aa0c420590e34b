/* A class finds its module's state, and the collector frees both through the module's hooks. */
#include "../types/classes.h"

static PyObject **state(PyObject *module) { return PyModule_GetState(module); }

static int traverse(PyObject *module, visitproc visit, void *arg) {
    Py_VISIT(*state(module));
    return 0;
}

static int clear(PyObject *module) {
    Py_CLEAR(*state(module));
    return 0;
}

static void release(void *module) {
    puts("module freed");
    clear(module);
}

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "app", .m_size = sizeof(PyObject *),
                                 .m_traverse = traverse, .m_clear = clear, .m_free = release};

void run(void) {
    PyObject *module = must(PyModule_Create(&definition));
    PyType_Spec spec = {"app.Error", 0, 0, Py_TPFLAGS_BASETYPE, (PyType_Slot[]){{0, NULL}}};
    PyObject *class = *state(module) = must(PyType_FromModuleAndSpec(module, &spec, PyExc_Exception));
    PyObject *classes[] = {Py_NewRef(class), subclass("Child", class), Py_NewRef(PyExc_Exception)};
    REFS(module);
    for (size_t i = 0; i < Py_ARRAY_LENGTH(classes); i++) {
        PyTypeObject *type = (PyTypeObject *)classes[i];
        SHOW(PyType_GetModule(type));
        SHOW(PyType_GetModuleByDef(type, &definition));
        STATUS(PyType_GetModuleState(type) == state(module));
        Py_DECREF(type);
    }
    DO(Py_DECREF(module));
    DO(PyGC_Collect());
}
