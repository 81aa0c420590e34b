/* Makes a case an extension module, whose one function runs it. */
#include "case.h"

static PyObject *run_case(PyObject *module, PyObject *nothing) {
    (void)module, (void)nothing;
    run();
    if (PyErr_Occurred()) {
        puts("left set:");
        SHOW_ERROR();
    }
    Py_RETURN_NONE;
}

PyMODINIT_FUNC PyInit_pyerr_case(void) {
    static PyMethodDef functions[] = {{"run", run_case, METH_NOARGS, NULL}, {NULL, NULL, 0, NULL}};
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "pyerr_case", .m_methods = functions};
    return PyModuleDef_Init(&definition);
}
