/* A module is forgotten on an error path. Its name, its dict and its functions are not reported with it. */
#include "program.h"

static PyObject *same(PyObject *Py_UNUSED(module), PyObject *value) {
    return Py_NewRef(value);
}

static PyMethodDef functions[] = {{"same", same, METH_O, NULL}, {NULL, NULL, 0, NULL}};
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "shapes", .m_methods = functions};

int main(void) {
    Py_Initialize();
    PyObject *module = PyModule_Create(&definition); /* sweep: leak */
    if (module && PyModule_AddIntConstant(module, "SIDES", 4) < 0) {
#ifdef MENDED
        Py_DECREF(module);
#endif
        module = NULL;
    }
    return finish(module);
}
