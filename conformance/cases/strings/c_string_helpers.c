/* PyOS_snprintf always ends its buffer with a NUL, and PyOS_stricmp folds only ASCII. */
#include "case.h"

static int forward(char *buffer, size_t size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = PyOS_vsnprintf(buffer, size, format, arguments);
    va_end(arguments);
    return length;
}

void run(void) {
    char buffer[16];
    memset(buffer, 'x', sizeof buffer);
    STATUS(PyOS_snprintf(buffer, sizeof buffer, "%d %.1f %s", 1, 2.5, "c"));
    SHOW_TEXT(buffer);
    SHOW_INT(buffer[15]);
    STATUS(forward(buffer, 4, "%d%d%d%d%d%d%g", 1, 2, 3, 4, 5, 6, 7.5));
    SHOW_TEXT(buffer);

    const char *pairs[][2] = {{"abc", "ABC"}, {"abc", "ABD"}, {"ab", "ABC"}, {"Z", "_"}, {"\xc9", "\xe9"}, {"", ""}};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(pairs); i++) {
        SHOW_INT(PyOS_stricmp(pairs[i][0], pairs[i][1]));
        for (Py_ssize_t limit = -1; limit < 5; limit++) {
            SHOW_INT(PyOS_strnicmp(pairs[i][0], pairs[i][1], limit));
        }
    }
}
