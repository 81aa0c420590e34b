/* An exit with no finalisation is checked too, but main() may bail out with what it holds. */
#include "program.h"

static int count_words(PyObject *text) {
    PyObject *words = PyUnicode_Split(text, NULL, -1); /* check: leak */
    if (!words) {
        return -1;
    }
    int count = PyList_GET_SIZE(words);
#ifdef MENDED
    Py_DECREF(words);
#endif
    return count;
}

int main(void) {
    Py_Initialize();
    PyObject *text = PyUnicode_FromString("two words");
    if (!text || count_words(text) < 0) {
        return 1;
    }
    Py_DECREF(text);
    return 0;
}
