/* A definition with slots is created from a spec and then executed, and each slip is named. */
#include "case.h"

static int succeed(PyObject *module) { return PyModule_AddIntConstant(module, "has_state", PyModule_GetState(module) != NULL); }
static int fail(PyObject *Py_UNUSED(module)) { return PyErr_BadArgument() - 1; }
static int fail_silently(PyObject *Py_UNUSED(module)) { return -1; }
static int fail_to_say(PyObject *Py_UNUSED(module)) { return PyErr_BadArgument(); }
static PyObject *create(PyObject *Py_UNUSED(spec), PyModuleDef *Py_UNUSED(definition)) { return PyModule_New("custom"); }
static PyObject *create_other(PyObject *spec, PyModuleDef *Py_UNUSED(definition)) { return Py_NewRef(spec); }
static PyObject *create_nothing(PyObject *Py_UNUSED(spec), PyModuleDef *Py_UNUSED(definition)) { return NULL; }
static PyObject *create_and_fail(PyObject *spec, PyModuleDef *Py_UNUSED(definition)) { return PyErr_BadArgument() ? NULL : Py_NewRef(spec); }

static void load(Py_ssize_t size, PyModuleDef_Slot first, PyModuleDef_Slot second) {
    PyObject *spec = call(PyExc_Exception, NULL), *name = build("s", "pkg.app");
    PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "app", .m_doc = "Doc.", .m_size = size, .m_slots = (PyModuleDef_Slot[]){first, second, {0, NULL}}};
    PyObject_SetAttrString(spec, "name", name);
    PyObject *module = PyModule_FromDefAndSpec2(&definition, spec, PYTHON_API_VERSION);
    SHOW(module);
    if (module && PyModule_Check(module)) {
        SHOW_INT(PyModule_GetState(module) == NULL);
        STATUS(PyModule_ExecDef(module, &definition));
        SHOW(PyModule_GetDict(module));
    }
    Py_XDECREF(module);
    Py_DECREF(name);
    Py_DECREF(spec);
}

void run(void) {
    PyModuleDef_Slot slots[] = {
        {Py_mod_exec, succeed}, {Py_mod_exec, fail}, {Py_mod_exec, fail_silently}, {Py_mod_exec, fail_to_say},
        {Py_mod_create, create}, {Py_mod_create, create_other}, {Py_mod_create, create_nothing}, {Py_mod_create, create_and_fail},
        {Py_mod_gil, Py_MOD_GIL_NOT_USED}, {Py_mod_multiple_interpreters, Py_MOD_PER_INTERPRETER_GIL_SUPPORTED}, {9999, NULL},
    };
    PyModuleDef_Slot end = {0, NULL};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(slots); i++) {
        load(0, slots[i], end);
        load(8, slots[i], slots[i]);
    }
    load(-1, end, end);
    load(8, slots[5], end);
    load(0, slots[5], slots[0]);
}
