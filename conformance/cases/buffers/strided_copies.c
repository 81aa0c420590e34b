/* The PyBuffer functions find and copy the items of each layout, in either order. */
#include "buffers.h"

static void show_shorts(const short *numbers) {
    printf("%d %d %d %d %d %d\n", numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]);
}

void run(void) {
    for (enum layout layout = 0; layout < LAYOUTS; layout++) {
        for (const char *order = "CFA"; *order; order++) {
            Py_buffer view = shorts_in(layout);
            short copy[6] = {0};
            printf("layout %d in order %c\n", layout, *order);
            STATUS(PyBuffer_IsContiguous(&view, *order));
            STATUS(*(short *)PyBuffer_GetPointer(&view, (Py_ssize_t[]){1, 2}));
            STATUS(PyBuffer_ToContiguous(copy, &view, view.len, *order));
            show_shorts(copy);
            STATUS(PyBuffer_FromContiguous(&view, (short[]){50, 51, 52, 53}, 8, *order));
            STATUS(PyBuffer_ToContiguous(copy, &view, view.len, 'C'));
            show_shorts(copy);
        }
    }
    Py_buffer view = shorts_in(FLAT);
    STATUS(PyBuffer_IsContiguous(&view, 'X'));
    STATUS(PyBuffer_ToContiguous(NULL, &view, 0, 'C'));

    for (const char *order = "CF"; *order; order++) {
        Py_ssize_t strides[3];
        PyBuffer_FillContiguousStrides(3, (Py_ssize_t[]){2, 3, 5}, strides, 4, *order);
        printf("%zd %zd %zd\n", strides[0], strides[1], strides[2]);
    }

    PyObject *target = ARRAY("....");
    STATUS(PyObject_CopyData(target, BYTES("ab")));
    STATUS(PyObject_CopyData(target, BYTES("too long")));
    STATUS(PyObject_CopyData(BYTES("ab"), target));
    STATUS(PyObject_CopyData(target, Py_None));
    SHOW(target);
    release_all();
}
