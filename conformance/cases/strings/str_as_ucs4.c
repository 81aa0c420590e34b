/* The code points of a str are copied to a new block, or to a buffer that is large enough. */
#include "case.h"

void run(void) {
    PyObject *texts = build("[sss]", "", "ab", "\xc3\xa9\xf0\x9f\x90\x8d");
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(texts); i++) {
        PyObject *text = PyList_GET_ITEM(texts, i);
        Py_UCS4 *copy = PyUnicode_AsUCS4Copy(text);
        TAKE(PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, copy, PyUnicode_GET_LENGTH(text) + 1));
        PyMem_Free(copy);
        for (Py_ssize_t size = -1; size <= 3; size++) {
            for (int terminate = 0; terminate <= 1; terminate++) {
                Py_UCS4 buffer[] = {7, 7, 7};
                STATUS(PyUnicode_AsUCS4(text, buffer, size, terminate) == buffer);
                printf("  %x %x %x\n", buffer[0], buffer[1], buffer[2]);
            }
        }
        STATUS(PyUnicode_AsUCS4(text, NULL, 9, 1) != NULL);
    }
    Py_DECREF(texts);
}
