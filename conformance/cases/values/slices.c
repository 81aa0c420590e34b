/* A slice resolves against a length, and selects, replaces or deletes the items of a sequence. */
#include "samples.h"

static void exercise(PyObject *slice) {
    Py_ssize_t start = 0, stop = 0, step = 0, count = 0;
    SHOW(slice);
    STATUS(PyObject_Hash(slice));
    TAKE(METHOD(slice, "indices", "i", 5));
    if (PySlice_Unpack(slice, &start, &stop, &step) == 0) {
        printf("%zd %zd %zd\n", start, stop, step);
        STATUS(PySlice_AdjustIndices(5, &start, &stop, step));
        STATUS((PySlice_GetIndicesEx)(slice, 4, &start, &stop, &step, &count));
        printf("%zd %zd %zd %zd\n", start, stop, step, count);
    }
    SHOW_ERROR();
    STATUS(PySlice_GetIndices(slice, 5, &start, &stop, &step));
    EACH(sequence, build("((iiiii)[iiiii])", 0, 1, 2, 3, 4, 0, 1, 2, 3, 4)) {
        TAKE(PyObject_GetItem(sequence, slice));
        EACH(replacement, build("(si)", "abc", 1)) {
            STATUS(PyObject_SetItem(sequence, slice, replacement));
        }
        SHOW(sequence);
        STATUS(PyObject_DelItem(sequence, slice));
        SHOW(sequence);
    }
}

void run(void) {
    EACH(start, build("(OiiNs)", Py_None, 1, -2, integer("-0x10000000000000000"), "a")) {
        EACH(stop, build("(Oii)", Py_None, -9, 3)) {
            EACH(step, build("(Oiii)", Py_None, 2, -1, 0)) {
                PyObject *slice = must(PySlice_New(start, stop, step));
                exercise(slice);
                Py_DECREF(slice);
            }
        }
        REFS(start);
    }
    TAKE(CONSTRUCT(PySlice_Type, NULL));
    TAKE(CONSTRUCT(PySlice_Type, "ii", 1, 2));
    PyObject *whole = must(PySlice_New(NULL, NULL, NULL)), *head = must(CONSTRUCT(PySlice_Type, "i", 3));
    ATTR(head, "start");
    ATTR(head, "stop");
    TAKE(PyObject_RichCompare(whole, head, Py_EQ));
    TAKE(whole);
    TAKE(head);
}
