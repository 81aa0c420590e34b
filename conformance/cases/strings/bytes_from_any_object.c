/* Both conversions take buffers and iterables of ints, and only PyObject_Bytes calls __bytes__. */
#include "../values/samples.h"

static PyObject *answer(PyObject *self, PyObject *Py_UNUSED(ignored)) {
    return give_answer(self);
}

void run(void) {
    static PyMethodDef methods[] = {{"__bytes__", answer, METH_NOARGS, NULL}, {0}};
    EACH(source, build("(y[ii][i](s)siONN)", "ab", 1, 255, 256, "a", "text", 3, PyExc_KeyError, subclassed(&PyBytes_Type, build("y", "sub")),
                       with_items(build("(iO)", 1, PyExc_KeyError)))) {
        PyObject *special = with_slot("demo.Special", Py_tp_methods, methods, Py_NewRef(source));
        SHOW(source);
        TAKE(PyBytes_FromObject(source));
        TAKE(PyObject_Bytes(source));
        TAKE(PyBytes_FromObject(special));
        TAKE(PyObject_Bytes(special));
        Py_DECREF(special);
    }
    TAKE(PyBytes_FromObject(NULL));
    TAKE(PyObject_Bytes(NULL));
}
