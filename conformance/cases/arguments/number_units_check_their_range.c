/* Each number unit stores exactly its C type's bytes, and either checks the range or wraps. */
#include "samples.h"

static void attempt(PyObject *args, const char *format) {
    unsigned long long stored[2] = {0xaaaaaaaaaaaaaaaa, 0xaaaaaaaaaaaaaaaa};
    int parsed = PyArg_ParseTuple(args, format, stored);
    printf("  %d %016llx %016llx\n", parsed, stored[0], stored[1]);
}

void run(void) {
    const char *formats[] = {"b", "B", "h", "H", "i", "I", "l", "k", "L", "K", "n", "f", "d", "D", "p"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(formats); i++) {
        for_each(numbers(), formats[i], attempt);
    }
}
