/* No error is left set, even if freeing the reported one sets another. */
#include "pool.h"

void run(void) {
    prepare_process();
    fill_pool();
    keep(&class_a, class_with(class_a, Py_tp_dealloc, free_error_carelessly));
    PyErr_SetObject(class_a, value_a);
    PyErr_WriteUnraisable(value_a);
    observe();
    PyErr_SetObject(class_a, value_a);
    PyErr_FormatUnraisable("in %R", value_a);
    observe();
    empty_pool();
}
