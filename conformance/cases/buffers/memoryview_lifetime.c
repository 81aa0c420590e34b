/* Memoryviews of one exporter share one view of it, which ends when the last of them lets go. */
#include "buffers.h"

void run(void) {
    PyObject *array = ARRAY("abcd"), *whole = keep(PyMemoryView_FromObject(array));
    PyObject *part = keep(PySequence_GetSlice(whole, 1, 3)), *again = must(PyMemoryView_FromObject(whole));
    REFS(array);
    REFS(whole);
    STATUS(PyMemoryView_Check(part) && PyMemoryView_GET_BASE(part) == array);
    SHOW_INT(PyMemoryView_GET_BUFFER(part)->len);

    Py_buffer view;
    STATUS(PyObject_GetBuffer(whole, &view, PyBUF_SIMPLE));
    METHOD(whole, "release", NULL);
    PyBuffer_Release(&view);
    SHOW(whole);
    METHOD(whole, "release", NULL);
    METHOD(whole, "release", NULL);
    SHOW(whole);
    ATTR(whole, "obj");
    STATUS(PyObject_Length(whole));
    STATUS(PyObject_GetBuffer(whole, &view, PyBUF_SIMPLE));
    TAKE(PyMemoryView_FromObject(whole));
    TAKE(PyObject_RichCompare(whole, array, Py_EQ));

    Py_DECREF(again);
    STATUS(PyByteArray_Resize(array, 0));
    METHOD(part, "__enter__", NULL);
    METHOD(part, "__exit__", "OOO", Py_None, Py_None, Py_None);
    STATUS(PyByteArray_Resize(array, 0));
    REFS(array);

    char memory[] = "raw";
    STATUS(PyObject_SetItem(keep(PyMemoryView_FromMemory(memory, 3, PyBUF_WRITE)), INT(0), INT('s')));
    PyObject *fixed = keep(PyMemoryView_FromMemory(memory, 3, PyBUF_READ));
    STATUS(PyObject_SetItem(fixed, INT(0), INT('p')));
    STATUS(PyObject_Hash(fixed) == PyObject_Hash(BYTES("saw")));
    STATUS(PyObject_Hash(keep(PyObject_CallMethod(keep(PyMemoryView_FromObject(array)), "toreadonly", NULL))));
    TAKE(PyMemoryView_FromObject(Py_None));
    TAKE(PyMemoryView_FromBuffer(&(Py_buffer){0}));
    TAKE(PyObject_CallNoArgs((PyObject *)&PyMemoryView_Type));
    release_all();
}
