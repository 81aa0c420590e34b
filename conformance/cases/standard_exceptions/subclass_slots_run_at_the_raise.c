/* A subclass's own slots run when it is raised and cleared, even if nobody looks at the error. */
#include "../exception_objects/instances.h"

#define BASE ((PyTypeObject *)PyExc_OSError)

static PyObject *own_new(PyTypeObject *type, PyObject *args, PyObject *kwargs) {
    puts("new");
    return BASE->tp_new(type, args, kwargs);
}

static int own_init(PyObject *self, PyObject *args, PyObject *kwargs) {
    puts("init");
    return BASE->tp_init(self, args, kwargs);
}

static PyObject *own_alloc(PyTypeObject *type, Py_ssize_t items) {
    puts("alloc");
    return PyType_GenericAlloc(type, items);
}

static void own_finalize(PyObject *self) {
    printf("finalize %s\n", Py_TYPE(self)->tp_name);
}

static void own_dealloc(PyObject *self) {
    PyTypeObject *type = Py_TYPE(self);
    puts("dealloc");
    BASE->tp_dealloc(self);
    Py_DECREF(type);
}

static void own_free(void *self) {
    puts("free");
    PyObject_GC_Del(self);
}

static void raise_and_clear(PyObject *class) {
    DO(PyErr_SetString(class, "text"); puts("raised"); PyErr_Clear());
    DO(PyErr_SetNone(class); puts("raised"); PyErr_Clear());
    DO(PyErr_SetObject(class, Py_True); puts("raised"); PyErr_Clear());
    DO(errno = ENOENT; PyErr_SetFromErrnoWithFilename(class, "file"); puts("raised"); PyErr_Clear());
}

void run(void) {
    const PyType_Slot slots[] = {{Py_tp_new, own_new},           {Py_tp_init, own_init},
                                 {Py_tp_alloc, own_alloc},       {Py_tp_finalize, own_finalize},
                                 {Py_tp_dealloc, own_dealloc},   {Py_tp_free, own_free}};
    for (int i = 0; i < 6; i++) {
        PyObject *class = subclass("demo.Own", PyExc_OSError, slots[i].slot, slots[i].pfunc);
        PyObject *derived = must(PyErr_NewException("demo.Derived", class, NULL));
        raise_and_clear(class);
        raise_and_clear(derived);
        Py_DECREF(derived);
        Py_DECREF(class);
    }
}
