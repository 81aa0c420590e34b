/* PyLong_FromString reads Python's integer literals, and says where it stopped. */
#include "samples.h"

static void parse(const char *text, int base) {
    char *end = NULL;
    printf("\"%.30s\" in base %d: ", text, base);
    TAKE(PyLong_FromString(text, &end, base));
    SHOW_INT(end ? end - text : -1);
}

void run(void) {
    const char *texts[] = {"", " ", "0", "-0", "00", "0_0", "007", " +12\n", "- 1", "1_000", "1__0", "_1", "1_", "0x_fF",
                           "0x", "0x__1", "0o17", "0B11", "0b2", "12 3", "zz", "1.5", "\xff", "123456789012345678901234567890"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(texts); i++) {
        parse(texts[i], 0);
        parse(texts[i], 10);
        parse(texts[i], 16);
    }
    parse("zz", 36);
    parse("1", 1);
    parse("1", 37);

    char nines[4302] = {0};
    memset(nines, '9', 4301);
    parse(nines, 10);
    TAKE(PyLong_FromString(nines + 1, NULL, 10));
    PyObject *huge = must(PyLong_FromString(nines, NULL, 16));
    TAKE(PyObject_Str(huge));
    SHOW_DOUBLE(PyLong_AsDouble(huge));
    Py_DECREF(huge);
    nines[300] = 'x';
    parse(nines, 10);

    EACH(text, build("(sss#s)", "\u2003\u0661\u0662", "\u00e9", "1\0002", (Py_ssize_t)3, "-7")) {
        TAKE(PyLong_FromUnicodeObject(text, 10));
    }
}
