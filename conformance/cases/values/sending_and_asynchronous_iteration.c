/* PyIter_Send uses am_send, tp_iternext or a send method. aiter insists on an asynchronous iterator. */
#include "samples.h"

static PySendResult send_slot(PyObject *Py_UNUSED(self), PyObject *value, PyObject **result) {
    *result = build("(sO)", "slot", value);
    return value == Py_None ? PYGEN_NEXT : PYGEN_RETURN;
}

static PyObject *stop_with(PyObject *Py_UNUSED(self), PyObject *value) {
    PyErr_SetObject(PyExc_StopIteration, value);
    return NULL;
}

void run(void) {
    static PyMethodDef methods[] = {{"send", stop_with, METH_O, NULL}, {0}};
    PyObject *list = build("[i]", 1);
    EACH(iterator, build("(NNNNNO)", PyObject_GetIter(list), with_slot("demo.Slot", Py_am_send, send_slot, build("i", 0)),
                         with_slot("demo.Method", Py_tp_methods, methods, build("i", 0)),
                         with_slot("demo.Stops", Py_tp_iternext, give_answer, Py_NewRef(PyExc_StopIteration)),
                         with_slot("demo.Fails", Py_tp_iternext, give_answer, Py_NewRef(PyExc_KeyError)), list)) {
        EACH(value, build("(OOO)", Py_None, Py_None, list)) {
            PyObject *result = Py_Ellipsis;
            STATUS(PyIter_Send(iterator, value, &result));
            TAKE(result);
        }
    }
    REFS(list);
    PyObject *iterator = with_slot("demo.Iterator", Py_am_anext, give_answer, build("i", 0));
    EACH(answer, build("(NON)", iterator, PyExc_KeyError, list)) {
        PyObject *iterable = with_slot("demo.Iterable", Py_am_aiter, give_answer, Py_NewRef(answer));
        STATUS(PyAIter_Check(answer));
        TAKE(PyObject_GetAIter(answer));
        TAKE(PyObject_GetAIter(iterable));
        Py_DECREF(iterable);
    }
}
