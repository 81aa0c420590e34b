/* Views of keys and of items are ordered by inclusion. Views of values are not. */
#include "samples.h"

static PyObject *views(void) {
    PyObject *all = build("[]");
    EACH(dict, build("({ii}{iiii}{ii}{(ii)i})", 1, 2, 1, 2, 3, 4, 1, 5, 1, 2, 0)) {
        EACH(view, build("(NNN)", METHOD(dict, "keys", NULL), METHOD(dict, "items", NULL), METHOD(dict, "values", NULL))) {
            PyList_Append(all, view);
        }
    }
    Py_SETREF(all, must(PyList_AsTuple(all)));
    return all;
}

void run(void) {
    EACH(left, views()) {
        SHOW(left);
        TAKE(PyObject_CallNoArgs((PyObject *)Py_TYPE(left)));
        EACH(right, views()) {
            show_every_comparison(left, right);
        }
        putchar('\n');
    }
}
