/* OSError parses in __new__, unless a subclass overrides __init__ alone. */
#include "../exception_objects/instances.h"

#define BASE ((PyTypeObject *)PyExc_OSError)

static int init_through_base(PyObject *self, PyObject *args, PyObject *kwargs) {
    puts("before __init__:");
    describe(self);
    return BASE->tp_init(self, args, kwargs);
}

static int init_nothing(PyObject *self, PyObject *args, PyObject *kwargs) {
    (void)self, (void)args, (void)kwargs;
    return 0;
}

static PyObject *new_through_base(PyTypeObject *type, PyObject *args, PyObject *kwargs) {
    return BASE->tp_new(type, args, kwargs);
}

void run(void) {
    PyObject *own_new = subclass("demo.New", PyExc_OSError, Py_tp_new, new_through_base);
    PyObject *classes[] = {
        subclass("demo.Init", PyExc_OSError, Py_tp_init, init_through_base),
        subclass("demo.Nothing", PyExc_OSError, Py_tp_init, init_nothing),
        subclass("demo.Both", own_new, Py_tp_init, init_through_base),
        own_new,
    };
    for (int i = 0; i < 4; i++) {
        CONSTRUCT(classes[i], "iss", 2, "text", "file");
        DESCRIBE(construct(classes[i], build("()"), build("{si}", "colour", 1)));
        DESCRIBE_RAISED((errno = ENOENT, PyErr_SetFromErrno(classes[i]), PENDING()));
        Py_DECREF(classes[i]);
    }
}
