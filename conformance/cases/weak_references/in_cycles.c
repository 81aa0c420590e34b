/* The collector calls back only the references that outlive the garbage. */
#include "weak.h"

static PyObject *outside, *late;

static void finalize(PyObject *self) {
    SHOW(outside);
    late = PyWeakref_NewRef(self, callback("made by the finalizer"));
}

static PyObject *drop_the_reference(PyObject *holder, PyObject *Py_UNUSED(reference)) {
    return PyObject_CallMethod(holder, "clear", NULL);
}

void run(void) {
    PyType_Slot slots[] = {{Py_tp_finalize, finalize}, {0, NULL}};
    PyType_Spec spec = {.name = "m.Finalized", .slots = slots};
    PyObject *class = keep(PyType_FromSpecWithBases(&spec, class_from(&PyBaseObject_Type)));
    PyGC_Collect();

    PyObject *thing = call(class, NULL), *holder = keep(PyList_New(1));
    PyObject *inside = must(PyWeakref_NewRef(thing, callback("from inside")));
    outside = keep(PyWeakref_NewRef(thing, callback("from outside")));
    static PyMethodDef definition = {"drop", drop_the_reference, METH_O, NULL};
    PyList_SET_ITEM(holder, 0, must(PyWeakref_NewRef(thing, keep(PyCFunction_New(&definition, holder)))));
    PyObject *cycle = build("[NN]", thing, inside);
    PyObject_SetAttrString(thing, "cycle", cycle);
    Py_DECREF(cycle);
    STATUS(PyGC_Collect() > 0);
    SHOW(holder);
    TAKE(late);
    release_all();
}
