/* The macros for surrogates, comparisons, versions and sizes. */
#include "case.h"

PyDoc_STRVAR(documentation, "text " Py_STRINGIFY(PY_MINOR_VERSION));

static PyObject *compare(int a, int b, int comparison, void *Py_UNUSED(ignored)) {
    Py_RETURN_RICHCOMPARE(a, b, comparison);
}

void run(void) {
    const Py_UCS4 edges[] = {0xD7FF, 0xD800, 0xDBFF, 0xDC00, 0xDFFF, 0xE000, 0x1D800};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(edges); i++) {
        printf("%x: %d %d %d\n", edges[i], Py_UNICODE_IS_SURROGATE(edges[i]),
               Py_UNICODE_IS_HIGH_SURROGATE(edges[i]), Py_UNICODE_IS_LOW_SURROGATE(edges[i]));
    }
    SHOW_INT(Py_UNICODE_HIGH_SURROGATE(0x10FFFF));
    SHOW_INT(Py_UNICODE_LOW_SURROGATE(0x1F600));
    SHOW_INT(Py_UNICODE_JOIN_SURROGATES(0xD83D, 0xDE00));

    for (int comparison = Py_LT; comparison <= Py_GE; comparison++) {
        for (int a = 0; a < 3; a++) {
            printf("%d", Py_IsTrue(compare(a, 1, comparison, NULL)));
        }
        printf("\n");
    }

#if PY_MINOR_VERSION >= 14 /* Py_PACK_VERSION is new in 3.14. */
    Py_BUILD_ASSERT(PY_VERSION_HEX >= Py_PACK_VERSION(3, 14));
#endif
    SHOW_INT(PY_VERSION_HEX >> 16);
#if PY_MINOR_VERSION >= 14 /* Py_PACK_VERSION is new in 3.14. */
    SHOW_INT(Py_PACK_FULL_VERSION(3, 14, 1, PY_RELEASE_LEVEL_BETA, 2));
#endif
    SHOW_TEXT(documentation);
    SHOW_INT(Py_MIN(2, 3) * 100 + Py_MAX(2, 3) * 10 + Py_ABS(-4));
    SHOW_INT(Py_CHARMASK(-1));
    SHOW_INT(Py_MEMBER_SIZE(PyVarObject, ob_size));
    SHOW_INT(PyVectorcall_NARGS(3 | PY_VECTORCALL_ARGUMENTS_OFFSET));

    volatile Py_ssize_t too_many = PY_SSIZE_T_MAX / 4;
    SHOW_INT(PyMem_New(double, too_many) == NULL);
}
