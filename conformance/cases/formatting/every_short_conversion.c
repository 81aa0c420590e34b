/* Every conversion of up to four characters is accepted or refused alike, with the same result. */
#include "case.h"

static const char modifiers[] = "-0#3.lzh", letters[] = "diuoxXcpsUVSRATN%e";

static void try_format(const char *format, char letter, PyObject *text) {
    int is_wide = strchr(format, 'l') != NULL;
    const void *string = is_wide ? (const void *)L"wide" : "narrow";
    const void *first = letter == 's' ? string : letter == 'N' ? (void *)PyExc_KeyError : strchr("USRAT", letter) ? text : NULL;
    PyObject *result = strchr("diuoxXcp", letter) ? PyUnicode_FromFormat(format, 0x7aL) : PyUnicode_FromFormat(format, first, string);
    if (result) {
        printf(" %s=[%s]", format, PyUnicode_AsUTF8(result));
        Py_DECREF(result);
    } else if (PyErr_ExceptionMatches(PyExc_SystemError)) {
        PyErr_Clear();
    } else {
        SHOW_ERROR();
    }
}

void run(void) {
    PyObject *text = build("s", "\xc3\xa9t\xc3\xa9s");
    /* A NUL from the table ends the modifiers early. */
    for (size_t number = 0; number < sizeof modifiers * sizeof modifiers * sizeof modifiers; number++) {
        char chosen[4] = {0};
        for (size_t place = 0, rest = number; place < 3; place++, rest /= sizeof modifiers) {
            chosen[place] = modifiers[rest % sizeof modifiers];
        }
        printf("%s:", chosen);
        for (const char *letter = letters; *letter; letter++) {
            char format[8];
            snprintf(format, sizeof format, "%%%s%c", chosen, *letter);
            try_format(format, *letter, text);
        }
        putchar('\n');
    }
    Py_DECREF(text);
}
