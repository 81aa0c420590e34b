/* `format(value, specifier)` for random specifiers, well formed or not. */
#include "../codecs/inputs.h"

#define PICK(...) ({ const char *choices[] = {__VA_ARGS__}; choices[random_below(Py_ARRAY_LENGTH(choices))]; })

static void format(PyObject *value, const char *specifier) {
    PyObject *text = must(PyUnicode_FromString(specifier));
    case_take(specifier, PyObject_Format(value, text));
    Py_DECREF(text);
}

void run(void) {
    PyObject *values = keep(build("[iiKOdddddds]", 65, -1234567, -1ULL, Py_True, 1234.56789, -1e20, -1e-9, 0.0, INFINITY, NAN, "text€"));
    for (int round = 0; round < 3000; round++) {
        char specifier[40];
        strcpy(specifier, PICK("", "", "", "", "<", "€^", "0=", "*>", "="));
        strcat(specifier, PICK("", "", "", "+", "-", " "));
        strcat(specifier, PICK("", "", "", "", "", "z", "#"));
        strcat(specifier, PICK("", "7", "08", "012", "013", "20"));
        strcat(specifier, PICK("", "", ",", "_"));
        strcat(specifier, PICK("", "", "", "", ".0", ".3", ".7_", ".,"));
        strcat(specifier, PICK("", "", "", "s", "d", "d", "b", "o", "x", "X", "c", "n", "e", "E", "f", "F", "g", "G", "%"));
        format(PyList_GET_ITEM(values, random_below(PyList_GET_SIZE(values))), specifier);
    }
    const char *malformed[] = {".", ",_", "_,", ",,", ".2,_", "dd", "é", ",é", "5 ", "99999999999999999999", ".9999999999f", "9223372036854775807"};
    EACH(specifier, malformed) {
        format(INT(1), *specifier);
        format(STR("a"), *specifier);
    }
    TAKE(PyObject_Format(values, NULL));
    TAKE(PyObject_Format(Py_True, NULL));
    TAKE(PyObject_Format(values, STR("5")));
    TAKE(PyObject_Format(INT(1), Py_None));
    METHOD(INT(1), "__format__", "i", 1);
    release_all();
}
