/* SyntaxError unpacks its second argument, and its str names the file and line. */
#include "../exception_objects/instances.h"

void run(void) {
    PyObject *class = PyExc_SyntaxError;
    CONSTRUCT(class, "s(siis)", "bad", "dir/sub/a.py", 1, 2, "text");
    CONSTRUCT(class, "s[siisii]", "bad", "dir/", 1, 2, "text", 3, 4);
    CONSTRUCT(class, "s(siisii[])", "bad", "a\\b.py", 1, 2, "text", 3, 4);
    CONSTRUCT(class, "s(siisi)", "bad", "a.py", 1, 2, "text", 3);
    CONSTRUCT(class, "s(sii)", "bad", "a.py", 1, 2);
    CONSTRUCT(class, "s(iiiiiiii)", "bad", 1, 2, 3, 4, 5, 6, 7, 8);
    CONSTRUCT(class, "ss", "bad", "abcd");
    CONSTRUCT(class, "si", "bad", 1);
    CONSTRUCT(class, "s(siis)i", "bad", "a.py", 1, 2, "text", 3);
    CONSTRUCT(class, "s(ziis)", "bad", NULL, 1, 2, "text");
    CONSTRUCT(class, "s(yiis)", "bad", "a.py", -1, 2, "text");
    CONSTRUCT(class, "s(szis)", "bad", "caf\xc3\xa9/\xe2\x82\xac.py", NULL, 2, "text");
    CONSTRUCT(class, "s(sOis)", "bad", "a.py", Py_True, 2, "text");
    CONSTRUCT(class, "s(sKis)", "bad", "a.py", ULLONG_MAX, 2, "text");
    CONSTRUCT(class, "i(zzzz)", 5, NULL, NULL, NULL, NULL);
    CONSTRUCT(class, "N(siis)", refusing(Py_tp_str), "a.py", 1, 2, "text");
}
