/* With PYTHONHASHSEED=0, the hash of a str or a bytes is a function of its stored bytes. */
#include "strings.h"

void run(void) {
    const char alphabet[] = "abcdefghijklmnopqrstuvwxyz";
    for (Py_ssize_t size = 0; size <= 17; size++) {
        STATUS(PyObject_Hash(keep(PyUnicode_FromStringAndSize(alphabet, size))));
        STATUS(PyObject_Hash(keep(PyBytes_FromStringAndSize(alphabet, size))));
    }
    STATUS(PyObject_Hash(STR("café")));
    STATUS(PyObject_Hash(STR("10 €")));
    STATUS(PyObject_Hash(STR("😀!")));

    PyObject *text = STR("cached once asked");
    SHOW_INT(((PyASCIIObject *)text)->hash);
    PyObject_Hash(text);
    SHOW_INT(((PyASCIIObject *)text)->hash);
    release_all();
}
