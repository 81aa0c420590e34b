/* A SyntaxError shows its line, with carets under the range that its offsets give. */
#include "printing.h"

void run(void) {
    const char *texts[] = {"x = (1 +)\n", "  \f\tif y\n\n", "\xe4\xb8\xad\xe3\x80\x80\xc3\xa9 z", "one\ntwo\n", ""};
    int offsets[] = {-1, 0, 1, 4, 9, 10, 11, 50};
    for (size_t text = 0; text < Py_ARRAY_LENGTH(texts); text++) {
        for (size_t start = 0; start < Py_ARRAY_LENGTH(offsets); start++) {
            for (size_t end = 0; end < Py_ARRAY_LENGTH(offsets); end++) {
                HEADING("%d to %d", offsets[start], offsets[end]);
                display(call(PyExc_SyntaxError, "s(siisii)", "bad", "s.py", 2, offsets[start], texts[text], 2, offsets[end]));
            }
            HEADING("%d to a later line, then to no line", offsets[start]);
            display(call(PyExc_SyntaxError, "s(siisii)", "bad", "s.py", 2, offsets[start], texts[text], 3, 1));
            display(call(PyExc_IndentationError, "s(siis)", "bad", "s.py", 2, offsets[start], texts[text]));
        }
    }
}
