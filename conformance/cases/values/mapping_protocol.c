/* The PyMapping_ functions on mappings and on what is not one. */
#include "samples.h"

#undef PyMapping_Length

static PyObject *pair(PyObject *self, PyObject *unused) {
    (void)self, (void)unused;
    return build("(ss)", "x", "y");
}

static PyObject *echo(PyObject *self, PyObject *key) {
    (void)self;
    return Py_NewRef(key ? key : Py_None);
}

static PyMethodDef methods[] = {{"keys", pair, METH_NOARGS, NULL}, {"values", echo, METH_NOARGS, NULL}, {0}};

static void exercise(PyObject *object, PyObject *key) {
    PyObject *result;
    SHOW(Py_TYPE(object));
    SHOW_INT(PyMapping_Check(object));
    STATUS(PyMapping_Size(object));
    STATUS(PyMapping_Length(object));
    TAKE(PyMapping_Keys(object));
    TAKE(PyMapping_Values(object));
    TAKE(PyMapping_Items(object));
    STATUS(PyMapping_GetOptionalItem(object, key, &result));
    TAKE(result);
    STATUS(PyMapping_HasKey(object, key));
    STATUS(PyMapping_HasKeyWithError(object, key));
    STATUS(PyMapping_SetItemString(object, "new", key));
    TAKE(PyMapping_GetItemString(object, "new"));
    STATUS(PyObject_DelItemString(object, "new"));
    STATUS(PyMapping_GetOptionalItemString(object, "new", &result));
    TAKE(result);
    STATUS(PyMapping_HasKeyString(object, "k"));
    STATUS(PyMapping_HasKeyStringWithError(object, "k"));
    TAKE(CONSTRUCT(PyDict_Type, "(O)", object));
    REFS(key);
}

void run(void) {
    PyObject *key = build("d", 0.5);
    PyObject *class = CLASS("samples.Echo", NULL, {Py_tp_methods, methods}, {Py_mp_subscript, echo});
    EACH(object, build("({si}[i]iN)", "k", 1, 2, 3, call(class, NULL))) {
        exercise(object, key);
    }
    Py_DECREF(class);
    Py_DECREF(key);
}
