/* The PyModule_Add functions differ in when they take the caller's reference. */
#include "case.h"

static PyTypeObject Static = {PyVarObject_HEAD_INIT(NULL, 0).tp_name = "app.inner.Static"};
static PyMethodDef functions[] = {{"repr", PyObject_GenericGetAttr, METH_O, NULL}, {0}};

void run(void) {
    PyObject *module = must(PyModule_New("app")), *list = build("[]");
    PyObject *targets[] = {module, list};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(targets); i++) {
        PyObject *target = targets[i];
        STATUS(PyModule_AddObjectRef(target, "shared", list));
        REFS(list);
        STATUS(PyModule_Add(target, "given", Py_NewRef(list)));
        REFS(list);
        int status = PyModule_AddObject(target, "given_on_success", Py_NewRef(list));
        STATUS(status);
        REFS(list);
        if (status < 0) {
            Py_DECREF(list);
        }
        STATUS(PyModule_AddObjectRef(target, "null", NULL));
        STATUS(PyModule_Add(target, "failed", PyErr_NoMemory()));
        STATUS(PyModule_AddIntConstant(target, "int", -5));
        STATUS(PyModule_AddStringConstant(target, "text", "text"));
        STATUS(PyModule_AddStringConstant(target, "bad", "\xff"));
        STATUS(PyModule_AddType(target, &Static));
        STATUS(PyModule_AddFunctions(target, functions));
        STATUS(PyModule_SetDocString(target, "Doc."));
        TAKE(PyModule_GetNameObject(target));
        TAKE(PyModule_GetFilenameObject(target));
        STATUS(PyModule_GetState(target) == NULL);
        STATUS(PyModule_GetDef(target) == NULL);
    }
    ATTR(module, "__dict__");
    Py_DECREF(list);
    Py_DECREF(module);
}
