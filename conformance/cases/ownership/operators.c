/* Each operator passes on the new reference that the operand's slot returns. */
#include "counts.h"

#define BOTH_FORMS(name) (NEW(PyNumber_##name(operand, operand)), NEW(PyNumber_InPlace##name(operand, operand)))

static PyObject *new_operand(void) {
    const int operators[] = {
        Py_nb_add, Py_nb_subtract, Py_nb_multiply, Py_nb_matrix_multiply, Py_nb_true_divide, Py_nb_floor_divide,
        Py_nb_remainder, Py_nb_divmod, Py_nb_power, Py_nb_lshift, Py_nb_rshift, Py_nb_and, Py_nb_or, Py_nb_xor,
        Py_nb_negative, Py_nb_positive, Py_nb_invert, Py_nb_absolute, Py_am_anext,
    };
    PyType_Slot slots[sizeof operators / sizeof *operators + 2] = {{Py_am_aiter, PyObject_SelfIter}};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(operators); i++) {
        slots[i + 1] = (PyType_Slot){operators[i], give_a_list};
    }
    PyObject *class = must(PyType_FromSpec(&(PyType_Spec){"app.Operand", 0, 0, 0, slots}));
    PyObject *operand = must(PyObject_CallNoArgs(class));
    Py_DECREF(class);
    return operand;
}

void run(void) {
    PyObject *operand = new_operand();
    BOTH_FORMS(Add);
    BOTH_FORMS(Subtract);
    BOTH_FORMS(Multiply);
    BOTH_FORMS(MatrixMultiply);
    BOTH_FORMS(TrueDivide);
    BOTH_FORMS(FloorDivide);
    BOTH_FORMS(Remainder);
    BOTH_FORMS(Lshift);
    BOTH_FORMS(Rshift);
    BOTH_FORMS(And);
    BOTH_FORMS(Or);
    BOTH_FORMS(Xor);
    NEW(PyNumber_Divmod(operand, operand));
    NEW(PyNumber_Power(operand, operand, Py_None));
    NEW(PyNumber_InPlacePower(operand, operand, Py_None));
    NEW(PyNumber_Negative(operand));
    NEW(PyNumber_Positive(operand));
    NEW(PyNumber_Invert(operand));
    NEW(PyNumber_Absolute(operand));
    NEW(PyObject_GetAIter(operand));
    NEW(operand);
}
