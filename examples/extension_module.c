/* An extension module whose function checks its argument, and a caller that meets each outcome. */
#include <Python.h>

static PyObject *square_area(PyObject *Py_UNUSED(module), PyObject *args) {
    int side;
    if (!PyArg_ParseTuple(args, "i:square_area", &side)) {
        return NULL; /* The parser has already set TypeError or OverflowError. */
    }
    if (side < 0) {
        return PyErr_Format(PyExc_ValueError, "a side cannot be negative, got %d", side);
    }
    return PyLong_FromLongLong((long long)side * side);
}

static PyMethodDef functions[] = {
    {"square_area", square_area, METH_VARARGS, "The area of a square with the given side."},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, "geometry", "Areas of shapes.", -1, functions, NULL, NULL, NULL, NULL,
};

PyMODINIT_FUNC PyInit_geometry(void) {
    return PyModule_Create(&definition);
}

/* Prints what a call came to, and releases its result. */
static void report(PyObject *area) {
    if (area) {
        printf("the area is %lld\n", PyLong_AsLongLong(area));
        Py_DECREF(area);
    } else {
        fflush(stdout);
        PyErr_Print();
    }
}

int main(void) {
    Py_Initialize();
    PyObject *geometry = PyInit_geometry();
    if (!geometry) {
        PyErr_Print();
        return EXIT_FAILURE;
    }

    report(PyObject_CallMethod(geometry, "square_area", "i", 12));
    report(PyObject_CallMethod(geometry, "square_area", "i", -3));
    report(PyObject_CallMethod(geometry, "square_area", "s", "twelve"));
    report(PyObject_CallMethod(geometry, "square_area", "L", 1LL << 40));
    report(PyObject_CallMethod(geometry, "square_area", NULL));

    Py_DECREF(geometry);
    return Py_FinalizeEx() < 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
