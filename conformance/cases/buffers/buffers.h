/* Bytearrays, slices, and arrays of six shorts in every layout. */
#include "../strings/strings.h"

#define ARRAY(literal) keep(PyByteArray_FromStringAndSize(literal, sizeof(literal) - 1))
#define VALUE(...) keep(Py_BuildValue(__VA_ARGS__))
#define SLICE(start, stop, step) keep(PySlice_New(INT(start), INT(stop), INT(step)))

enum layout { FLAT, ROWS, COLUMNS, GAPS, BACKWARDS, INDIRECT, SCALAR, LAYOUTS };

/* Each call resets the numbers. */
static inline Py_buffer shorts_in(enum layout layout) {
    static short numbers[12], *rows[] = {numbers + 6, numbers};
    static Py_ssize_t six[] = {6}, two_by_three[] = {2, 3}, suboffsets[] = {2, -1};
    static Py_ssize_t strides[][2] = {{2}, {6, 2}, {2, 4}, {12, 4}, {-2}, {sizeof(void *), 2}};
    for (short i = 0; i < 12; i++) {
        numbers[i] = i - 1;
    }
    Py_buffer view = {.buf = numbers, .len = 12, .itemsize = 2, .format = "h"};
    if (layout == SCALAR) {
        view.len = 2;
        return view;
    }
    view.ndim = layout == FLAT || layout == BACKWARDS ? 1 : 2;
    view.shape = view.ndim == 1 ? six : two_by_three;
    view.strides = strides[layout];
    if (layout == BACKWARDS) {
        view.buf = numbers + 5;
    } else if (layout == INDIRECT) {
        view.buf = rows;
        view.suboffsets = suboffsets;
    }
    return view;
}

static inline PyObject *memoryview_in(enum layout layout) {
    Py_buffer view = shorts_in(layout);
    printf("layout %d\n", layout);
    return keep(PyMemoryView_FromBuffer(&view));
}
