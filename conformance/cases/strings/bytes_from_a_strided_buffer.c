/* Calling bytes on an exporter gathers its items in order, wherever they lie. */
#include "strings.h"

static char memory[] = "AaBbCcDdEeFf", *rows[] = {memory + 6, memory};
static Py_ssize_t shape[] = {2, 3};
static Py_buffer exported;

static int get_buffer(PyObject *self, Py_buffer *view, int Py_UNUSED(flags)) {
    *view = exported;
    view->obj = Py_NewRef(self);
    return 0;
}

static void show_copy(PyObject *exporter, void *start, Py_ssize_t item_size, Py_ssize_t *strides, Py_ssize_t *suboffsets) {
    exported = (Py_buffer){
        .buf = start, .len = 6 * item_size, .itemsize = item_size, .readonly = 1, .ndim = 2,
        .format = item_size == 1 ? "B" : "H", .shape = shape, .strides = strides, .suboffsets = suboffsets,
    };
    TAKE(PyObject_CallOneArg((PyObject *)&PyBytes_Type, exporter));
}

void run(void) {
    PyType_Slot slots[] = {{Py_bf_getbuffer, get_buffer}, {0, NULL}};
    PyType_Spec spec = {.name = "m.Grid", .slots = slots};
    PyObject *grid = keep(PyObject_CallNoArgs(keep(PyType_FromSpec(&spec))));

    show_copy(grid, memory, 1, (Py_ssize_t[]){6, 2}, NULL);
    show_copy(grid, memory, 2, (Py_ssize_t[]){2, 4}, NULL);
    show_copy(grid, memory + 11, 1, (Py_ssize_t[]){-6, -2}, NULL);
    show_copy(grid, rows, 1, (Py_ssize_t[]){sizeof(char *), 2}, (Py_ssize_t[]){1, -1});
    REFS(grid);
    release_all();
}
