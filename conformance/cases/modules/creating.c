/* PyModule_Create makes a module with its functions, its doc and zeroed state. */
#include "case.h"

static PyObject *count(PyObject *module, PyObject *Py_UNUSED(nothing)) { return PyLong_FromLong(++*(int *)PyModule_GetState(module)); }

static PyMethodDef functions[] = {{"count", count, METH_NOARGS, NULL}, {0}}, bound[] = {{"count", count, METH_NOARGS | METH_CLASS, NULL}, {0}};
static PyModuleDef counter = {PyModuleDef_HEAD_INIT, .m_name = "app.counter", .m_doc = "Counts.", .m_size = sizeof(int), .m_methods = functions};
static PyModuleDef phased = {PyModuleDef_HEAD_INIT, .m_name = "phased", .m_slots = (PyModuleDef_Slot[]){{0, NULL}}};
static PyModuleDef classy = {PyModuleDef_HEAD_INIT, .m_name = "classy", .m_methods = bound};

void run(void) {
    PyObject *module = must(PyModule_Create(&counter));
    SHOW(module);
    REFS(module);
    SHOW(PyModule_GetDict(module));
    SHOW_TEXT(PyModule_GetName(module));
    SHOW_INT(PyModule_GetDef(module) == &counter);
    TAKE(PyObject_CallMethod(module, "count", NULL));
    TAKE(PyObject_CallMethod(module, "count", "i", 1));
    TAKE(PyModule_Create(&phased));
    TAKE(PyModule_Create(&classy));
    SHOW(Py_TYPE(PyModuleDef_Init(&phased)));
    TAKE(PyModule_Create2(&counter, 1));
    TAKE(PyModule_New("\xff"));
    TAKE(PyModule_NewObject(Py_None));
    TAKE(PyObject_CallFunction((PyObject *)&PyModule_Type, "ss", "called", "Doc."));
    TAKE(PyObject_CallFunction((PyObject *)&PyModule_Type, "i", 1));
    TAKE(PyObject_CallNoArgs((PyObject *)&PyModule_Type));
    Py_DECREF(module);
}
