/* PyOS_double_to_string, in every notation and with every set of options. */
#include "case.h"

void run(void) {
    const double values[] = {0.0, -0.0, 1, -0.004, 2.5, 99.95, 123456, 1e-4, 1.5e-5, 1e15, 1e16, 5e-324,
                             1.7976931348623157e308, 0.1, 562949953421312.25, -INFINITY, NAN, -NAN};
    const int precisions[] = {0, 1, 2, 6, 20};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(values); i++) {
        for (const char *letter = "refgEFG"; *letter; letter++) {
            for (size_t p = 0; p < (*letter == 'r' ? 1 : Py_ARRAY_LENGTH(precisions)); p++) {
                int kind = -1;
                printf("%a %c %d:", values[i], *letter, precisions[p]);
                for (int flags = 0; flags < 16; flags++) {
                    char *text = PyOS_double_to_string(values[i], *letter, precisions[p], flags, &kind);
                    printf(" %s", text);
                    PyMem_Free(text);
                }
                printf(" kind %d\n", kind);
            }
        }
    }
    char *long_text = PyOS_double_to_string(0.1, 'f', 70000, 0, NULL);
    SHOW_INT(strlen(long_text));
    PyMem_Free(long_text);
    STATUS(PyOS_double_to_string(1, 'x', 0, 0, NULL) == NULL);
    STATUS(PyOS_double_to_string(1, 'r', 3, 0, NULL) == NULL);
}
