/* __index__, __int__ and __float__ are tried in order, and what they return is checked. */
#include "samples.h"

PyObject *_PyNumber_Index(PyObject *object);

static void convert(PyObject *object) {
    SHOW(object);
    SHOW_INT(PyNumber_Check(object));
    SHOW_INT(PyIndex_Check(object));
    EACH(result, build("(N)", PyNumber_Index(object) ?: PyErr_GetRaisedException())) {
        SHOW(result);
        SHOW(Py_TYPE(result));
    }
    TAKE(_PyNumber_Index(object));
    TAKE(PyNumber_Long(object));
    TAKE(PyNumber_Float(object));
    SHOW_DOUBLE(PyFloat_AsDouble(object));
    STATUS(PyNumber_AsSsize_t(object, NULL));
    STATUS(PyNumber_AsSsize_t(object, PyExc_IndexError));
    REFS(object);
}

void run(void) {
    EACH(object, assorted()) {
        convert(object);
    }
    EACH(object, edge_integers()) {
        convert(object);
    }
    EACH(answer, build("(iOdNsO)", 1000, Py_True, 1.5, subclassed(&PyFloat_Type, build("d", 2.5)), "no", PyExc_KeyError)) {
        EACH(object, build("(NNN)", with_index(Py_NewRef(answer)),
                           with_slot("samples.Int", Py_nb_int, give_answer, Py_NewRef(answer)),
                           with_slot("samples.Float", Py_nb_float, give_answer, Py_NewRef(answer)))) {
            convert(object);
        }
    }
    TAKE(PyNumber_Index(NULL));
    TAKE(PyNumber_Long(NULL));
    TAKE(PyNumber_Float(NULL));
    SHOW_DOUBLE(PyFloat_AsDouble(NULL));
    SHOW_INT(PyNumber_Check(NULL));
}
