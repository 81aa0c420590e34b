/* PyFloat_FromString reads str and bytes, with Python's spellings and underscores. */
#include "samples.h"

void run(void) {
    const char *texts[] = {"", " ", "1", " -1.5e3\n", ".5", "5.", ".", "1e", "e5", "+inf", "-Infinity", "nAn", "infinit",
                           "1_0.0_1", "1_.0", "1__0", "_1", "1e1_0", "0x10", "1e999", "1e-999", "1 2", "\u0661.\u0665", "\u00e9"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(texts); i++) {
        EACH(text, build("(sy)", texts[i], texts[i])) {
            TAKE(PyFloat_FromString(text));
        }
    }
    TAKE(PyFloat_FromString(Py_None));
}
