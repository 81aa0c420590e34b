/* A str is stored as narrowly as it can be. The empty one and single Latin-1 characters are shared. */
#include "strings.h"

void run(void) {
    STORED(PyUnicode_FromString(""));
    STORED(PyUnicode_FromString("a"));
    STORED(PyUnicode_FromString("ab"));
    STORED(PyUnicode_FromString("é"));
    STORED(PyUnicode_FromString("aé"));
    STORED(PyUnicode_FromString("€"));
    STORED(PyUnicode_FromString("aé€😀"));
    STORED(PyUnicode_FromString("a\xff"));
    STORED(PyUnicode_FromString("\xed\xa0\x80"));
    STORED(PyUnicode_FromStringAndSize("a\0bc", 3));
    STORED(PyUnicode_FromStringAndSize("é", 1));
    STORED(PyUnicode_FromStringAndSize("a", -1));
    STORED(PyUnicode_FromStringAndSize(NULL, 0));
    STORED(PyUnicode_FromStringAndSize(NULL, 1));

    PyObject *letter = STR("a");
    SHOW_INT(letter == keep(PyUnicode_FromOrdinal('a')));
    SHOW_INT(PyUnicode_CHECK_INTERNED(letter));
    SHOW_INT(PyUnicode_CHECK_INTERNED(STR("")));
    SHOW_INT(PyUnicode_CHECK_INTERNED(STR("é")));
    SHOW_INT(((PyASCIIObject *)letter)->state.statically_allocated);
#if PY_MINOR_VERSION >= 14 /* These are only macros before 3.14. */
    SHOW_INT((PyUnicode_KIND)(STR("€")));
    SHOW_INT((PyUnicode_DATA)(letter) == PyUnicode_DATA(letter));
    STATUS((PyUnicode_KIND)(Py_None));
    STATUS((PyUnicode_DATA)(Py_None) == NULL);
#endif
    SHOW_INT(PyUnicode_Type.tp_basicsize);
    SHOW_INT(PyUnicode_Type.tp_itemsize);
    release_all();
}
