/* Py_GetConstant gives each constant, always the same immortal object. */
#include "samples.h"

void run(void) {
    for (unsigned id = 0; id <= 10; id++) {
        TAKE(Py_GetConstant(id));
        PyObject *constant = Py_GetConstantBorrowed(id);
        SHOW(constant);
        if (constant) {
            REFS(constant);
            SHOW(Py_TYPE(constant));
            STATUS(PyObject_IsTrue(constant));
            printf("%d %d %d\n", (Py_IsNone)(constant), (Py_IsTrue)(constant), (Py_IsFalse)(constant));
            SHOW_INT((Py_Is)(constant, Py_Ellipsis));
        }
    }
    EACH(singleton, build("(OOO)", Py_None, Py_NotImplemented, Py_Ellipsis)) {
        TAKE(PyObject_CallNoArgs((PyObject *)Py_TYPE(singleton)));
        TAKE(PyObject_CallOneArg((PyObject *)Py_TYPE(singleton), Py_None));
    }
    STATUS(PyObject_Hash(Py_None));
    TAKE(PyBool_FromLong(0));
    TAKE(PyBool_FromLong(-8));
    SHOW(PyBool_Type.tp_base);
}
