/* The functions refuse an object that is no UnicodeError, but take one of another family. */
/* Not on 3.13: it does not check the class, and crashes. */
#include "accessors.h"

void run(void) {
    PyObject *other = call(PyExc_ValueError, NULL), *class = subclass("demo.Own", PyExc_KeyError, 0, NULL);
    PyObject *own = call(class, NULL);
    FOR_EACH_FAMILY(family) {
        read_everything(family, other);
        read_everything(family, own);
        read_everything(family, Py_None);
        STATUS(family->set_start(other, 1));
        STATUS(family->set_end(other, 1));
        STATUS(family->set_reason(other, "\xff"));
        FOR_EACH_FAMILY(cousin) {
            PyObject *error = example(cousin, "text");
            read_everything(family, error);
            Py_DECREF(error);
        }
    }
    Py_DECREF(own);
    Py_DECREF(class);
    Py_DECREF(other);
}
