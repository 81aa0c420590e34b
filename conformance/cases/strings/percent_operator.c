/* `format % values`: every conversion with random options, and each way to misuse it. */
/* Not on 3.15: its new wording of these errors is not implemented */
#include "../codecs/inputs.h"

#define PICK(...) ({ const char *choices[] = {__VA_ARGS__}; choices[random_below(Py_ARRAY_LENGTH(choices))]; })

static void interpolate(const char *format, PyObject *values) {
    PyObject *text = must(PyUnicode_FromString(format));
    case_take(format, PyUnicode_Format(text, values));
    Py_DECREF(text);
}

void run(void) {
    PyObject *values = keep(build("[iiKOdddssOy]", 65, -1234, -1ULL, Py_True, 2.5, -1e20, INFINITY, "é", "text€", Py_None, "b"));
    for (int round = 0; round < 1500; round++) {
        char format[40];
        strcpy(format, "<%");
        strcat(format, PICK("", "", "-", "0", "#", "+", " ", "#0", "+ 0", "-#0"));
        strcat(format, PICK("", "1", "9"));
        strcat(format, PICK("", "", ".", ".2", ".6l"));
        strcat(format, PICK("s>", "r", "a", "c", "d", "i", "u", "o", "x", "X", "e", "E", "f", "F", "g", "G"));
        interpolate(format, PyList_GET_ITEM(values, random_below(PyList_GET_SIZE(values))));
    }

    const char *formats[] = {
        "", "100%%", "%", "%s", "%s %s", "%5%", "%*s", "%.*f", "%(a)s %(b(c))5d", "%(a)s %s", "%s %(a)s", "%(missing)s", "%(a", "%(a)*d",
        "%é", "%y", "%-", "%99999999999999999999d", "%.9999999999f", "%9223372036854775807s",
    };
    PyObject *operands[] = {keep(build("()")), keep(build("(id)", -6, 1.5)), keep(build("(si)", "x", 1)), keep(build("{sisi}", "a", 1, "b(c)", 2)), values};
    EACH(format, formats) {
        EACH(each, operands) {
            interpolate(*format, *each);
        }
    }
    TAKE(PyNumber_Remainder(STR("%s!"), INT(1)));
    TAKE(PyNumber_Remainder(INT(1), STR("%s!")));
    TAKE(PyUnicode_Format(Py_None, values));
    TAKE(PyUnicode_Format(STR(""), NULL));
    REFS(values);
    release_all();
}
