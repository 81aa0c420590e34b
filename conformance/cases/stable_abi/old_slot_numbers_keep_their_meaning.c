/* 3.15 gave new numbers to the first four slots of types and of modules. The old ones still work,
   and so does a definition whose own count starts at one. */
#include "case.h"

static Py_ssize_t length(PyObject *Py_UNUSED(self)) {
    return 3;
}

static int refuse(PyObject *Py_UNUSED(self), PyObject *key, PyObject *Py_UNUSED(value)) {
    PyErr_SetObject(PyExc_KeyError, key);
    return -1;
}

static PyObject *nothing(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(argument)) {
    Py_RETURN_NONE;
}

static int execute(PyObject *module) {
    PyType_Slot slots[] = {{Py_mp_length, length}, {Py_mp_ass_subscript, refuse}, {0, NULL}};
    PyType_Spec spec = {"old.Mapping", sizeof(PyObject), 0, Py_TPFLAGS_DEFAULT, slots};
    PyObject *class = PyType_FromSpec(&spec);
    int status = PyModule_AddObjectRef(module, "Mapping", class);
    Py_XDECREF(class);
    return status;
}

static PyMethodDef methods[] = {{"nothing", nothing, METH_NOARGS, NULL}, {NULL, NULL, 0, NULL}};
static PyModuleDef_Slot steps[] = {{Py_mod_exec, execute}, {0, NULL}};
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "old", .m_methods = methods, .m_slots = steps};

static PyObject *initialize(void) {
    return PyModuleDef_Init(&definition);
}

int main(void) {
    PyImport_AppendInittab("old", initialize);
    Py_Initialize();
    PyObject *module = must(PyImport_ImportModule("old"));
    PyObject *mapping = must(PyObject_CallMethod(module, "Mapping", NULL));
    TAKE(PyObject_CallMethod(module, "nothing", NULL));
    STATUS(PyObject_Size(mapping));
    STATUS(PyMapping_SetItemString(mapping, "key", Py_None));
    SHOW_INT(PyType_GetSlot(Py_TYPE(mapping), Py_mp_length) == (void *)length);
    Py_DECREF(mapping);
    Py_DECREF(module);
    return Py_FinalizeEx();
}
