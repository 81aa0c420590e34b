/* Which units of PyArg_ParseTuple take a bytearray or a memoryview. */
#include "buffers.h"

void run(void) {
    PyObject *sources[] = {ARRAY("a"), ARRAY("ab"), keep(PyMemoryView_FromObject(BYTES("a"))),
                           keep(PyMemoryView_FromObject(ARRAY("a"))), memoryview_in(GAPS)};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(sources); i++) {
        PyObject *arguments = VALUE("(O)", sources[i]), *object;
        char byte = 0, *text = NULL;
        int number;
        Py_ssize_t size;
        STATUS(PyArg_ParseTuple(arguments, "Y", &object));
        STATUS(PyArg_ParseTuple(arguments, "S", &object));
        STATUS(PyArg_ParseTuple(arguments, "c", &byte) ? byte : -1);
        STATUS(PyArg_ParseTuple(arguments, "y#", &text, &size));
        STATUS(PyArg_ParseTuple(arguments, "(i)", &number));
        STATUS(PyArg_ParseTuple(arguments, "et", "ascii", &text) && (puts(text), PyMem_Free(text), 1));
        const char *units[] = {"w*", "y*", "s*"};
        for (size_t u = 0; u < Py_ARRAY_LENGTH(units); u++) {
            Py_buffer view = {0};
            STATUS(PyArg_ParseTuple(arguments, units[u], &view) ? view.len : -1);
            PyBuffer_Release(&view);
        }
        TAKE(PyObject_CallFunction((PyObject *)&PyLong_Type, "Oi", sources[i], 16));
        REFS(sources[i]);
    }
    release_all();
}
