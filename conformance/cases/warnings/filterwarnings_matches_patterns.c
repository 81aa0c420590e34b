/* A filter's message and module are regular expressions matched at the start, the first ignoring case. */
#include "filters.h"

void run(void) {
    const char *patterns[] = {"old", "OLD api", ".*API$", "api", "(new|old) \\w+", "caf\xc3\x89", "a{2}|[x-z]\\d", "old\\ api\\Z", "a\\.b{", "caf\\w$"};
    const char *texts[] = {"old API", "old API\n", "new thing", "caf\xc3\xa9", "y1", "a.b{", "two\nAPI"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(patterns); i++) {
        only_filter("ignore");
        TAKE(WARNINGS("filterwarnings", "ss", "error", patterns[i]));
        ATTR(warnings(), "filters");
        for (size_t j = 0; j < Py_ARRAY_LENGTH(texts); j++) {
            printf("%d ", PyErr_WarnEx(PyExc_UserWarning, texts[j], 1));
            PyErr_Clear();
        }
        putchar('\n');
    }
    only_filter("ignore");
    TAKE(WARNINGS("filterwarnings", "ssOsi", "error", "", PyExc_UserWarning, "pkg\\.", 4));
    STATUS(PyErr_WarnExplicit(PyExc_UserWarning, "all match", "f.py", 4, "pkg.sub", NULL));
    STATUS(PyErr_WarnExplicit(PyExc_UserWarning, "module case", "f.py", 4, "PKG.sub", NULL));
    STATUS(PyErr_WarnExplicit(PyExc_UserWarning, "line", "f.py", 5, "pkg.sub", NULL));
    STATUS(PyErr_WarnExplicit(PyExc_BytesWarning, "category", "f.py", 4, "pkg.sub", NULL));
    SHOW_INT(WARNINGS("filterwarnings", "ss", "error", "(unclosed") == NULL);
    PENDING();
    PyErr_Clear();
}
