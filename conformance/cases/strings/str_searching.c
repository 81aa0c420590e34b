/* Searches take their bounds as a slice does, and go either way. */
#include "strings.h"

void run(void) {
    PyObject *text = STR("abé€abé");
    PyObject *needles[] = {STR(""), STR("ab"), STR("bé"), STR("€"), STR("😀"), text};
    Py_ssize_t bounds[][2] = {{0, PY_SSIZE_T_MAX}, {1, 7}, {0, 6}, {-3, 99}, {-99, -4}, {7, 7}, {8, 9}, {4, 2}};
    for (size_t n = 0; n < Py_ARRAY_LENGTH(needles); n++) {
        SHOW(needles[n]);
        STATUS(PyUnicode_Contains(text, needles[n]));
        STATUS(PySequence_Contains(STR("cabé"), needles[n]));
        for (size_t b = 0; b < Py_ARRAY_LENGTH(bounds); b++) {
            Py_ssize_t start = bounds[b][0], end = bounds[b][1];
            for (int direction = -1; direction <= 1; direction++) {
                printf(" find %zd, char %zd, tail %zd;", PyUnicode_Find(text, needles[n], start, end, direction),
                       PyUnicode_FindChar(text, 0xe9, start, end, direction),
                       PyUnicode_Tailmatch(text, needles[n], start, end, direction));
            }
            printf(" count %zd\n", PyUnicode_Count(text, needles[n], start, end));
        }
    }
    STATUS(PyUnicode_FindChar(STR("abc"), 0x100 + 'a', 0, 3, 1));
    STATUS(PyUnicode_Find(STR("ĀĀ"), STR("\x01"), 0, 3, 1));
    STATUS(PyUnicode_Find(text, Py_None, 0, 1, 1));
    STATUS(PyUnicode_Find(INT(1), Py_None, 0, 1, 1));
    STATUS(PyUnicode_Count(text, Py_None, 0, 1));
    STATUS(PyUnicode_Tailmatch(text, Py_None, 0, 1, 1));
    STATUS(PyUnicode_Contains(text, Py_None));
    STATUS(PyUnicode_Contains(Py_None, text));
    REFS(text);
    release_all();
}
