/* A conversion that returns a subclass warns, and so does inverting a bool. */
#include "samples.h"

void run(void) {
    PyObject *warnings = must(PyImport_ImportModule("warnings"));
    Py_DECREF(must(METHOD(warnings, "simplefilter", "s", "error")));
    Py_DECREF(warnings);
    EACH(object, build("(NNN)", with_index(Py_NewRef(Py_True)), with_slot("samples.Int", Py_nb_int, give_answer, Py_NewRef(Py_True)),
                       with_slot("samples.Float", Py_nb_float, give_answer, subclassed(&PyFloat_Type, build("d", 2.5))))) {
        TAKE(PyNumber_Long(object));
        TAKE(PyNumber_Float(object));
        STATUS(PyLong_AsLong(object));
    }
    TAKE(PyNumber_Invert(Py_True));
}
