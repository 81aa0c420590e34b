/* Casting a memoryview to each native format, and the values that each accepts. */
#include "buffers.h"

void run(void) {
    PyObject *bytes = keep(PyMemoryView_FromObject(ARRAY("\x01\x02\x03\x84\x05\x06\x07\x88")));
    PyObject *values[] = {INT(-1), INT(200), INT(70000), VALUE("K", ULLONG_MAX), VALUE("d", 1e300), BYTES("x"), BYTES("xy")};
    const char *formats[] = {"b", "B", "h", "H", "i", "I", "l", "L", "q", "Q", "n", "N", "e", "f", "@d", "P", "?", "c"};
    for (size_t f = 0; f < Py_ARRAY_LENGTH(formats); f++) {
        PyObject *cast = keep(PyObject_CallMethod(bytes, "cast", "s", formats[f]));
        ATTR(cast, "format");
        TAKE(PyObject_RichCompare(cast, bytes, Py_EQ));
        for (size_t v = 0; v < Py_ARRAY_LENGTH(values); v++) {
            STATUS(PyObject_SetItem(cast, INT(0), values[v]));
            TAKE(PySequence_List(cast));
        }
    }
    METHOD(keep(PyObject_CallMethod(bytes, "cast", "s[ii]", "h", 2, 2)), "tolist", NULL);
    METHOD(bytes, "cast", "s", "<h");
    METHOD(bytes, "cast", "si", "h", 4);
    METHOD(bytes, "cast", "s[i]", "h", 3);
    METHOD(bytes, "cast", "s[i]", "h", 0);
    METHOD(bytes, "cast", "s[s]", "h", "4");
    METHOD(memoryview_in(FLAT), "cast", "s", "i");
    METHOD(memoryview_in(GAPS), "cast", "s", "B");
    METHOD(memoryview_in(ROWS), "cast", "s[ii]", "B", 2, 6);
    METHOD(keep(PySequence_GetSlice(bytes, 0, 3)), "cast", "s", "h");

    STATUS(PyObject_SetItem(bytes, SLICE(1, 8, 2), keep(PySequence_GetSlice(bytes, 0, 4))));
    STATUS(PyObject_SetItem(bytes, SLICE(0, 2, 1), BYTES("abc")));
    METHOD(bytes, "tobytes", NULL);

    Py_buffer view = shorts_in(FLAT);
    view.format = "<h";
    TAKE(PySequence_GetItem(keep(PyMemoryView_FromBuffer(&view)), 0));
    view.format = "u";
    TAKE(PySequence_GetItem(keep(PyMemoryView_FromBuffer(&view)), 0));
    release_all();
}
