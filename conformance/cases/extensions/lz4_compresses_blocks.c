/* lz4 compresses a block in each mode, and raises its own error for one that is corrupt. */
#include "probing.h"

void run(void) {
    PyObject *module = load("lz4.block._block"), *data = build("y", "again and again and again and again");
    VARY(module, "compress", "Os", data, "high_compression");
    VARY_KEYWORDS(module, "compress", build("(O)", data), "store_size", "acceleration", "compression", "return_bytearray", "dict");
    PyObject *block = method(module, "compress", "O", data);
    VARY(module, "decompress", "Oii", block, -1, 1);
    for (Py_ssize_t size = 0; size < PyBytes_GET_SIZE(block); size++) {
        TRY(module, "decompress", "y#", PyBytes_AS_STRING(block), size);
    }
    TRY(module, "decompress", "y", "\xff\xff\xff\xff.");
    TRY(module, "decompress", "y#", "\x09\0\0\0\x10x", (Py_ssize_t)6);
    PyObject *never_read = must(PyMemoryView_FromMemory("", (Py_ssize_t)1 << 32, PyBUF_READ));
    EACH(name, "compress", "decompress") {
        TRY(module, name, "O", never_read);
        attempt(module, name, build("(O)", block), build("{sO}", "dict", never_read));
    }
    Py_DECREF(never_read);
    Py_DECREF(block);
    Py_DECREF(data);
    Py_DECREF(module);
}
