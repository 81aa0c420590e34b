/* Who owns the references that allocating, counting and the protocols of every object give. */
#include "counts.h"

static PyTypeObject *new_class(unsigned flags, PyType_Slot *slots) {
    PyType_Spec spec = {"app.Thing", sizeof(PyVarObject), 1, flags, slots};
    return (PyTypeObject *)must(PyType_FromSpec(&spec));
}

static int visit_class(PyObject *self, visitproc visit, void *arg) {
    return visit((PyObject *)Py_TYPE(self), arg);
}

static void allocate(void) {
    PyTypeObject *plain = new_class(0, (PyType_Slot[]){{0, NULL}});
    NEW(PyObject_Init(PyObject_Calloc(1, sizeof(PyVarObject)), plain));
    NEW(PyObject_InitVar(PyObject_Malloc(sizeof(PyVarObject)), plain, 0));
    NEW(_PyObject_New(plain));
    NEW(_PyObject_NewVar(plain, 1));
    NEW(PyType_GenericAlloc(plain, 1));
    NEW(PyType_GenericNew(plain, NULL, NULL));
    PyTypeObject *container = new_class(Py_TPFLAGS_HAVE_GC, (PyType_Slot[]){{Py_tp_traverse, visit_class}, {0, NULL}});
    NEW(_PyObject_GC_New(container));
    NEW(_PyObject_GC_NewVar(container, 1));
    RELEASE((PyObject *)plain, (PyObject *)container);
}

static void count(PyObject *object) {
    NEW((Py_IncRef(object), object));
    NEW((_Py_IncRef(object), object));
    NEW((Py_NewRef)(object));
    NEW((Py_XNewRef)(object));
    STEALS(object, Py_DecRef(object));
    STEALS(object, _Py_DecRef(object));
}

static PyObject *compare(PyObject *Py_UNUSED(left), PyObject *Py_UNUSED(right), int Py_UNUSED(operation)) {
    return PyList_New(0);
}

void run(void) {
    allocate();
    PyObject *error = call(PyExc_ValueError, "ii", 1, 2), *name = build("s", "args");
    count(error);
    NEW(PyObject_GetAttr(error, name));
    NEW(PyObject_GetAttrString(error, "args"));
    NEW(PyObject_GenericGetAttr(error, name));
    NEW(STORED(PyObject_GetOptionalAttr(error, name, &out)));
    NEW(STORED(PyObject_GetOptionalAttrString(error, "args", &out)));
    NEW(PyObject_GenericGetDict(error, NULL));
    NEW(PyObject_Dir(error));
    NEW(PyObject_Repr(error));
    NEW(PyObject_Str(error));
    NEW(PyObject_ASCII(error));
    NEW(PyObject_SelfIter(error));
    BORROWED_SHARED(PyThreadState_GetDict());

    PyTypeObject *class = new_class(0, (PyType_Slot[]){{Py_tp_richcompare, compare}, {0, NULL}});
    PyObject *thing = must(PyType_GenericAlloc(class, 0));
    NEW(PyObject_RichCompare(thing, thing, Py_LT));
    NEW_SHARED(PyObject_Type(thing));
#if PY_MINOR_VERSION >= 14 /* Py_TYPE was only a macro. */
    BORROWED_SHARED((Py_TYPE)(thing));
#endif
    RELEASE(error, name, thing, (PyObject *)class);
}
