/* The Py_IS and Py_TO macros know ASCII only, and take a char of either sign. */
#include "case.h"

void run(void) {
    for (int c = -128; c < 128; c++) {
        printf("%d: %d %d %d %d %d %d %d, %d %d\n", c, Py_ISLOWER(c), Py_ISUPPER(c), Py_ISALPHA(c), Py_ISDIGIT(c),
               Py_ISXDIGIT(c), Py_ISALNUM(c), Py_ISSPACE(c), Py_TOLOWER(c), Py_TOUPPER(c));
    }
}
