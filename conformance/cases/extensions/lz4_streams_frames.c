/* lz4 keeps the state of a frame in capsules, and reports a frame that is cut short or damaged. */
#include "probing.h"

void run(void) {
    PyObject *module = load("lz4.frame._frame"), *data = build("y", "again and again and again and again");
    VARY(module, "compress", "Oi", data, 9);
    VARY_KEYWORDS(module, "compress", build("(O)", data), "content_checksum", "block_linked", "store_size", "return_bytearray");
    PyObject *frame = method(module, "compress", "O", data);
    VARY(module, "decompress", "Oii", frame, 1, 1);
    VARY(module, "get_frame_info", "O", frame);
    for (Py_ssize_t size = 0; size < PyBytes_GET_SIZE(frame); size++) {
        TRY(module, "decompress", "y#", PyBytes_AS_STRING(frame), size);
    }
    for (Py_ssize_t at = 0; at < PyBytes_GET_SIZE(frame); at++) {
        PyObject *damaged = must(PyByteArray_FromObject(frame));
        PyByteArray_AsString(damaged)[at] ^= 0x81;
        TRY(module, "decompress", "N", damaged);
    }
    PyObject *writer = method(module, "create_compression_context", ""), *reader = method(module, "create_decompression_context", "");
    TRY(module, "compress_chunk", "OO", writer, data);
    VARY(module, "compress_begin", "O", writer);
    VARY(module, "compress_chunk", "OO", writer, data);
    VARY(module, "compress_flush", "O", writer);
    PyObject *begin = must(PyObject_GetAttrString(module, "compress_begin")), *arguments = build("(O)", writer);
    PyObject *promise = build("{si}", "source_size", 5);
    Py_DECREF(must(PyObject_Call(begin, arguments, promise)));
    TRY(module, "compress_flush", "O", writer);
    Py_DECREF(promise);
    Py_DECREF(arguments);
    Py_DECREF(begin);
    TRY(module, "decompress_chunk", "OOi", reader, frame, 5);
    VARY(module, "reset_decompression_context", "O", reader);
    VARY(module, "decompress_chunk", "OO", reader, frame);
    Py_DECREF(reader);
    Py_DECREF(writer);
    Py_DECREF(frame);
    Py_DECREF(data);
    Py_DECREF(module);
}
