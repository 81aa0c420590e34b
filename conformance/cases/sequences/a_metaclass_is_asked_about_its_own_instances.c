/* Raising, reporting, normalizing and filtering call __subclasscheck__ even when the two classes are the same. */
#include "pool.h"

void run(void) {
    prepare_process();
    fill_pool();
    keep(&class_a, class_with_no_subclass(PyExc_UserWarning));
    keep(&error_a, call(class_a, "s", "first"));
    PyErr_SetObject(class_a, error_a);
    observe();
    PyErr_SetObject(class_a, error_a);
    observe();
    PyErr_SetRaisedException(Py_NewRef(error_a));
    PyErr_WriteUnraisable(NULL);

    puts("normalizing");
    set_triple(class_a, error_a, NULL);
    PyErr_NormalizeException(&triple_class, &triple_value, &triple_traceback);
    puts("filtering");
    filter_warnings("ignore", PyExc_Warning);
    filter_warnings("error", class_a);
    puts("warning");
    report_status(PyErr_WarnEx(class_a, "text", 1));
    empty_pool();
}
