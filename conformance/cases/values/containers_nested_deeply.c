/* Deep nesting is freed without overflowing the stack, and its repr raises RecursionError. */
#include "samples.h"

void run(void) {
    const char *wrappers[] = {"(N)", "[N]", "{()N}"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(wrappers); i++) {
        PyObject *nested = build("");
        for (int depth = 0; depth < SCALED(200000); depth++) {
            nested = build(wrappers[i], nested);
        }
        SHOW(nested);
        Py_DECREF(nested);
    }
}
