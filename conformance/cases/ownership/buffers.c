/* Who owns the references to capsules, bytearrays and views of memory. */
#include "counts.h"

void run(void) {
    static char memory[] = "some bytes";
    PyObject *bytes = build("y", memory);
    NEW(PyCapsule_New(memory, "app.memory", NULL));
    NEW(PyByteArray_FromStringAndSize(memory, 4));
    NEW(PyByteArray_FromObject(bytes));
    NEW(PyByteArray_Concat(bytes, bytes));
    NEW(PyMemoryView_FromObject(bytes));
    NEW(PyMemoryView_FromMemory(memory, 4, PyBUF_READ));
    NEW(PyMemoryView_GetContiguous(bytes, PyBUF_READ, 'C'));

    Py_buffer view;
    NEW((PyObject_GetBuffer(bytes, &view, PyBUF_FULL_RO), Py_NewRef(view.obj)));
    NEW(PyMemoryView_FromBuffer(&view));
    PyBuffer_Release(&view);
    NEW(bytes);
}
