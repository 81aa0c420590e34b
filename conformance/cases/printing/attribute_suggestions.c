/* An AttributeError that knows its object and name suggests a similar attribute. */
#include "printing.h"

static void look_up(PyObject *object, const char *name) {
    Py_XDECREF(PyObject_GetAttrString(object, name));
    PyErr_PrintEx(0);
}

void run(void) {
    PyObject *module = must(PyModule_New("demo"));
    const char *present[] = {"colour", "Count", "mount", "_hidden", "caf\xc3\xa9s", "ab", "abd", "abe",
                             "a_name_that_is_longer_than_the_forty_bytes_compared",
                             "Xname_that_differs_at_both_ends_and_is_too_longX"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(present); i++) {
        set(module, present[i], build("i", 1));
    }
    const char *wanted[] = {"color", "count", "hidden", "_hiden", "cafes", "abc", "a", "AB", "unrelated", "", "__nam__",
                            "a_name_that_is_longer_than_the_forty_bytes_compered",
                            "Yname_that_differs_at_both_ends_and_is_too_longY"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(wanted); i++) {
        look_up(module, wanted[i]);
    }

    HEADING("too many candidates");
    for (int i = 0; i < 745; i++) {
        char name[16];
        snprintf(name, sizeof name, "n%d", i);
        set(module, name, build("i", i));
        if (i >= 738) {
            look_up(module, "color");
        }
    }
    Py_DECREF(module);

    HEADING("instances and classes");
    PyObject *error = call(PyExc_OSError, NULL), *recorder = new_recorder();
    set(error, "detail", build("i", 1));
    look_up(error, "erno");
    look_up(error, "details");
    look_up(error, "addnote");
    look_up(PyExc_OSError, "strerr");
    look_up(recorder, "flash");
    look_up((PyObject *)Py_TYPE(recorder), "wrote");
    Py_DECREF(error);
    Py_DECREF(recorder);
}
