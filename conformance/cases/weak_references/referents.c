/* Which objects can be referred to weakly, and that each kind tells its references when it dies. */
#include "weak.h"

typedef struct {
    PyObject_HEAD
    PyObject *weak_list;
} Native;

static void deallocate(PyObject *self) {
    PyObject_ClearWeakRefs(self);
    PyObject_Free(self);
}

static PyTypeObject native_type = {
    PyVarObject_HEAD_INIT(NULL, 0).tp_name = "m.Native", .tp_basicsize = sizeof(Native), .tp_dealloc = deallocate,
    .tp_weaklistoffset = offsetof(Native, weak_list), .tp_new = PyType_GenericNew,
};

void run(void) {
    static PyMethodDef definition = {"function", report, METH_O, NULL};
    PyType_Ready(&native_type);
    PyObject *objects[] = {
        call(&native_type, NULL), PyModule_New("module"), PyCFunction_New(&definition, NULL), PyFrozenSet_New(NULL),
        PyMethod_New(Py_None, Py_None), PyMemoryView_FromObject(BYTES("")), PyErr_NewException("m.Error", NULL, NULL),
        call(keep(PyErr_NewException("m.Raised", NULL, NULL)), NULL), call(PyExc_ValueError, NULL), build("[]"),
        Py_NewRef(&PyLong_Type),
    };
    for (size_t i = 0; i < Py_ARRAY_LENGTH(objects); i++) {
        PyObject *reference = PyWeakref_NewRef(objects[i], callback("gone"));
        SHOW(reference);
        DO(Py_DECREF(objects[i]));
        DO(PyGC_Collect());
        Py_XDECREF(reference);
    }

    PyObject *native = keep(call(&native_type, NULL)), *silenced = keep(PyWeakref_NewRef(native, callback("never"))), *found;
    PyUnstable_Object_ClearWeakRefsNoCallbacks(native);
    SHOW(silenced);
    STATUS(PyWeakref_GetRef(native, &found));
    STATUS(PyWeakref_GetRef(NULL, &found));
    TAKE(PyWeakref_NewProxy(Py_None, NULL));

    PyObject *class = (PyObject *)&_PyWeakref_RefType, *plain = keep(call(class, "O", native));
    STATUS(keep(call(class_from(&_PyWeakref_RefType), "O", native)) == plain);
    TAKE(PyObject_CallNoArgs(class));
    TAKE(PyObject_Call(class, keep(build("(O)", native)), keep(build("{si}", "callback", 1))));
    TAKE(PyObject_CallOneArg(plain, Py_None));
    TAKE(PyObject_Call(plain, keep(build("()")), keep(build("{si}", "a", 1))));
    release_all();
}
