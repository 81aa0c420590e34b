/* A bitarray encodes and decodes symbols by a dict or a tree, and reports codes that do not fit. */
#include "bitarray.h"

void run(void) {
    load_bitarray();
    PyObject *codes = build("[{sNsNsN}{sNsN}{sNsN}{sN}{si}{sNsN}]", "a", bits("0"), "b", bits("10"), "c", bits("11"), "a", bits("1"),
                            "b", bits("11"), "a", bits("11"), "b", bits("10"), "a", bits(""), "a", 1, "a", bits("110100010"), "b", bits("10"));
    PyObject *good = PyList_GET_ITEM(codes, 0), *array = ten_bits();
    VARY(NULL, "encode", "Os", good, "abca");
    VARY(NULL, "decode", "O", good);
    VARY(module, "decodetree", "O", good);
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(codes); i++) {
        TRY(array, "decode", "O", PyList_GET_ITEM(codes, i));
        TRY(module, "decodetree", "O", PyList_GET_ITEM(codes, i));
        attempt_afresh(NULL, "encode", build("(Os)", PyList_GET_ITEM(codes, i), "ab\xc3\xa9"), NULL);
    }
    PyObject *tree = method(module, "decodetree", "O", good), *decoder = method(array, "decode", "O", tree);
    TRY(module, "decodetree", "{sN}", "a", method(module, "bitarray", "i", 257));
    TRY(tree, "todict", "");
    TRY(tree, "nodes", "");
    STATUS(PyObject_Hash(tree));
    TAKE(PyIter_Next(decoder));
    VARY(decoder, "skipbits", "i", 1);
    ATTR(decoder, "index");
    show_result(decoder);
    Py_DECREF(tree);
    Py_DECREF(array);
    Py_DECREF(codes);
    Py_DECREF(module);
}
