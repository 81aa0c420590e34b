/* Join and Replace build a new str, unless one that they were given will do. */
#include "strings.h"

void run(void) {
    PyObject *comma = STR(", "), *word = STR("naïve");
    STORED(PyUnicode_Join(comma, keep(build("[OsO]", word, "€", word))));
    STORED(PyUnicode_Join(NULL, keep(build("(ss)", "a", "b"))));
    STORED(PyUnicode_Join(STR(""), keep(build("(ss)", "a", ""))));
    STORED(PyUnicode_Join(comma, keep(build("[O]", word))));
    STORED(PyUnicode_Join(comma, keep(build("[]"))));
    TAKE(PyUnicode_Join(comma, word));
    TAKE(PyUnicode_Join(comma, keep(build("{sisi}", "x", 1, "y", 2))));
    TAKE(PyUnicode_Join(comma, keep(build("[Oi]", word, 1))));
    TAKE(PyUnicode_Join(comma, keep(build("[y]", "bytes"))));
    TAKE(PyUnicode_Join(comma, Py_None));
    TAKE(PyUnicode_Join(Py_None, keep(build("[O]", word))));
    TAKE(PyUnicode_Join(Py_None, keep(build("[OO]", word, word))));

    PyObject *text = STR("a€b€€");
    for (Py_ssize_t limit = -1; limit <= 3; limit++) {
        STORED(PyUnicode_Replace(text, STR("€"), STR("eu"), limit));
        TAKE(PyUnicode_Replace(text, STR(""), STR("-"), limit));
    }
    STORED(PyUnicode_Replace(text, word, comma, -1));
    STORED(PyUnicode_Replace(text, text, STR(""), -1));
    STORED(PyUnicode_Replace(word, STR("a"), STR("a"), -1));
    STORED(PyUnicode_Replace(word, STR(""), STR(""), -1));
    TAKE(PyUnicode_Replace(STR(""), STR(""), word, -1));
    TAKE(PyUnicode_Replace(text, Py_None, word, -1));
    TAKE(PyUnicode_Replace(text, word, INT(1), -1));
    REFS(comma), REFS(word), REFS(text);
    release_all();
}
