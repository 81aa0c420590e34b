/* A `*` reads the width or the precision from the arguments, and either may be negative. */
#include "formatting.h"

void run(void) {
    PyObject *text = build("s", "abcd");
    for (int size = -6; size <= 6; size += 2) {
        printf("size %d\n", size);
        FORMAT("%*d|%0*d|%-*d|%.*d|%*.*d", size, -12, size, -12, size, -12, size, -12, 8, size, -12);
        FORMAT("%*s|%.*s|%.*ls", size, "abcd", size, "abcd", size, L"abcd");
        FORMAT("%*U|%.*V|%.*lV", size, text, size, NULL, "abcd", size, NULL, L"abcd");
        if (size >= 0) {
            FORMAT("%.*U|%.*R|%.*T|%.*V", size, text, size, text, size, text, size, text, "");
        }
    }
    FORMAT("%.*s|%.*d", -1, "abcd", -1, 5);
    FORMAT("%*c", -1, 'x');
    FORMAT("%.*c", -1, 'x');
    FORMAT("%.*c", 0, 'x');
    FORMAT("%*p", 0, NULL);
    FORMAT("%.*p", -1, NULL);
    FORMAT("%*5d", 1, 2);
    Py_DECREF(text);
}
