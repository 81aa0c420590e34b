/* A bitarray is built from sizes, text, bytes and iterables, and converts back to each. */
#include "bitarray.h"

static PyObject *read_two(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(arguments)) {
    return build("y", "ab");
}

static PyObject *read_nothing(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(arguments)) {
    return build("y", "");
}

static PyObject *write_one(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(arguments)) {
    return build("i", 1);
}

static PyObject *being_written;

static PyObject *write_and_shrink(PyObject *Py_UNUSED(self), PyObject *arguments) {
    Py_DECREF(method(being_written, "pop", ""));
    return build("n", PyObject_Size(PyTuple_GET_ITEM(arguments, 0)));
}

void run(void) {
    load_bitarray();
    VARY(module, "bitarray", "ssO", "10_1 1\xe2\x80\x83", "little", Py_None);
    VARY_KEYWORDS(module, "bitarray", build("()"), "endian", "buffer");
    VARY(module, "bits2bytes", "i", 9);
    VARY(module, "sysinfo", "s", "size_t");
    VARY(module, "get_default_endian", "");
    VARY(module, "_bitarray_reconstructor", "Nysii", PyObject_GetAttrString(module, "bitarray"), "ab", "big", 3, 1);
    EACH(name, "tobytes", "tolist", "copy", "__copy__", "__bytes__", "__reduce__", "__sizeof__", "__iter__", "__len__") {
        VARY(NULL, name, "");
    }
    VARY(NULL, "to01", "is", 4, "_");
    VARY(NULL, "unpack", "yy", ".", "#");
    VARY(NULL, "pack", "y", "\x01\x02");
    VARY(NULL, "frombytes", "y", "A");
    VARY(NULL, "fromfile", "Ni", having("sN", "read", callback(read_nothing)), 2);
    VARY(NULL, "tofile", "N", having("sN", "write", callback(echo)));
    PyObject *array = ten_bits();
    TRY(array, "fromfile", "Ni", having("sN", "read", callback(read_two)), 2);
    TRY(array, "fromfile", "Ni", having("sN", "read", callback(read_two)), 1);
    TRY(array, "fromfile", "N", having("sN", "read", callback(echo)));
    TRY(array, "tofile", "N", having("sN", "write", callback(fail)));
    TRY(array, "tofile", "N", having("sN", "write", callback(write_one)));
    being_written = array;
    TRY(array, "tofile", "N", having("sN", "write", callback(write_and_shrink)));
    EACH(name, "endian", "nbytes", "padbits", "readonly", "absent") {
        case_take(name, PyObject_GetAttrString(array, name));
        STATUS(PyObject_SetAttrString(array, name, Py_None));
    }
    STATUS(PyObject_Hash(array));
    Py_DECREF(array);
    Py_DECREF(module);
}
