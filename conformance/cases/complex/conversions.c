/* Between complex numbers, C values, other numbers and text. */
/* Not on 3.13: every build has 3.14's constructor */
#include "../codecs/inputs.h"

static PyObject *answer;

static PyObject *give_answer(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(nothing)) {
    return Py_NewRef(answer);
}

static void convert(PyObject *source) {
    Py_complex value = PyComplex_AsCComplex(source);
    SHOW(Py_None);
    TAKE(PyComplex_FromCComplex(value));
    STATUS(PyComplex_RealAsDouble(source));
    STATUS(PyComplex_ImagAsDouble(source));
    STATUS(PyArg_Parse(source, "D", &value));
    TAKE(Py_BuildValue("D", &value));
    STATUS(PyComplex_Check(source) + PyComplex_CheckExact(source) + PyNumber_Check(source));
    TAKE(PyObject_CallOneArg((PyObject *)&PyComplex_Type, source));
    TAKE(PyObject_CallFunction((PyObject *)&PyComplex_Type, "Oi", source, 1));
    TAKE(PyObject_CallFunction((PyObject *)&PyComplex_Type, "iO", 1, source));
    TAKE(PyObject_Call((PyObject *)&PyComplex_Type, keep(build("()")), keep(build("{sO}", "real", source))));
}

void run(void) {
    METHOD(keep(PyImport_ImportModule("warnings")), "simplefilter", "s", "always");
    PyMethodDef methods[] = {{"__complex__", give_answer, METH_NOARGS, NULL}, {0}};
    PyType_Slot slots[] = {{Py_tp_methods, methods}, {0, NULL}};
    PyObject *custom = keep(call(keep(PyType_FromSpec(&(PyType_Spec){.name = "m.Custom", .slots = slots})), NULL));
    PyObject *number = keep(PyComplex_FromDoubles(3, -4)), *derived = keep(call(subclass_of(&PyComplex_Type), "ii", 5, 6));
    PyObject *sources[] = {number, derived, INT(7), keep(build("d", -0.0)), STR("1"), BYTES("1"), Py_None};
    EACH(source, sources) {
        convert(*source);
    }
    PyObject *answers[] = {number, derived, INT(7)};
    EACH(each, answers) {
        answer = *each;
        convert(custom);
    }
    ATTR(number, "imag");
    STATUS(PyObject_SetAttrString(number, "real", INT(1)));
    METHOD(derived, "conjugate", NULL);
    TAKE(PyNumber_Float(number));
    TAKE(PyNumber_Long(number));
    TAKE(PyObject_CallNoArgs((PyObject *)&PyComplex_Type));
    TAKE(PyObject_CallFunction((PyObject *)&PyComplex_Type, "iii", 1, 2, 3));

    const char *texts[] = {
        "", "j", "-J", "1+j", " ( 1e+3-2.5e-1j ) ", "1e+3j", "-inf+nanj", "1_0j", "1_j", "1 + 2j", "(1", "1+2", "1j+2", "١+٢j", "1+-2j",
    };
    EACH(text, texts) {
        case_take(*text, PyObject_CallFunction((PyObject *)&PyComplex_Type, "s", *text));
    }
    release_all();
}
