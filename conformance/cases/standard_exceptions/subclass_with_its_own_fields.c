/* A static subclass extends a built-in struct and hands on to its base's slots. */
#include "../exception_objects/instances.h"

typedef struct {
    PyOSErrorObject base;
    PyObject *detail;
} DeviceError;

#define BASE ((PyTypeObject *)PyExc_OSError)

static int traverse(PyObject *self, visitproc visit, void *arg) {
    Py_VISIT(((DeviceError *)self)->detail);
    return BASE->tp_traverse(self, visit, arg);
}

static int clear(PyObject *self) {
    Py_CLEAR(((DeviceError *)self)->detail);
    return BASE->tp_clear(self);
}

static void dealloc(PyObject *self) {
    puts("dealloc");
    Py_CLEAR(((DeviceError *)self)->detail);
    BASE->tp_dealloc(self);
}

static PyTypeObject DeviceErrorType = {
    PyVarObject_HEAD_INIT(NULL, 0).tp_name = "demo.DeviceError",
    .tp_basicsize = sizeof(DeviceError),
    .tp_flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_GC,
    .tp_traverse = traverse,
    .tp_clear = clear,
    .tp_dealloc = dealloc,
};

void run(void) {
    PyObject *class = (PyObject *)&DeviceErrorType;
    DeviceErrorType.tp_base = BASE;
    STATUS(PyType_Ready(&DeviceErrorType));
    DESCRIBE_RAISED(PyErr_SetString(class, "text"));
    DESCRIBE_RAISED((errno = ENOENT, PyErr_SetFromErrnoWithFilename(class, "device")));
    DO(PyErr_SetNone(class); PyErr_Clear());

    PyObject *error = call(class, "is", 1, "cyclic");
    SHOW(((DeviceError *)error)->detail);
    ((DeviceError *)error)->detail = error;
    DO(PyGC_Collect());
}
