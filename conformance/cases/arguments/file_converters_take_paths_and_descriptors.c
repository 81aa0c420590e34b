/* A path is a str, a bytes or what __fspath__ gives. A descriptor is an int or what fileno gives. */
#include "../values/samples.h"

extern int _PyLong_FileDescriptor_Converter(PyObject *, void *);

static PyObject *answer(PyObject *self, PyObject *Py_UNUSED(ignored)) {
    return give_answer(self);
}

static PyObject *file_like(PyObject *result) {
    static PyMethodDef methods[] = {{"__fspath__", answer, METH_NOARGS, NULL}, {"fileno", answer, METH_NOARGS, NULL}, {0}};
    return with_slot("samples.File", Py_tp_methods, methods, result);
}

static void convert(PyObject *value) {
    SHOW(value);
    TAKE(PyOS_FSPath(value));
    PyObject *encoded = NULL, *decoded = NULL;
    STATUS(PyUnicode_FSConverter(value, &encoded));
    STATUS(PyUnicode_FSDecoder(value, &decoded));
    TAKE(encoded);
    TAKE(decoded);
    int descriptor = -7;
    STATUS(PyObject_AsFileDescriptor(value));
    STATUS(_PyLong_FileDescriptor_Converter(value, &descriptor));
    SHOW_INT(descriptor);
}

void run(void) {
    EACH(value, build("(sys#y#NNiiLOOdN)", "caf\xc3\xa9", "caf\xe9", "a\0", (Py_ssize_t)2, "a\0", (Py_ssize_t)2, PyUnicode_FromOrdinal(0xd800),
                      PyUnicode_FromOrdinal(0xdc80), 3, -1, 1LL << 40, Py_True, PyExc_RuntimeError, 1.5, with_index(build("i", 1)))) {
        convert(value);
        PyObject *file = file_like(Py_NewRef(value));
        convert(file);
        Py_DECREF(file);
    }
    PyObject *arguments = build("(yss)", "bytes path", "text path", "no number"), *encoded, *decoded;
    int number;
    STATUS(PyArg_ParseTuple(arguments, "O&O&i", PyUnicode_FSConverter, &encoded, PyUnicode_FSDecoder, &decoded, &number));
    SHOW(encoded);
    SHOW(decoded);
    REFS(PyTuple_GET_ITEM(arguments, 0));
    REFS(PyTuple_GET_ITEM(arguments, 1));
    Py_DECREF(arguments);
}
