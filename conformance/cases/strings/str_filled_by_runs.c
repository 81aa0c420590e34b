/* A new str is filled, copied into and resized, as far as its length and width allow. */
#include "case.h"

static PyObject *dots(Py_UCS4 widest) {
    PyObject *text = must(PyUnicode_New(4, widest));
    PyUnicode_Fill(text, 0, 4, '.');
    return text;
}

void run(void) {
    PyObject *sources = build("[sssN]", "abc", "a\xc3\xa9z", "a\xe2\x82\xac\xf0\x9f\x90\x8d", call(&PyType_Type, "s(O){}", "Sub", &PyUnicode_Type));
    PyList_SetItem(sources, 3, call(PyList_GET_ITEM(sources, 3), "s", "a\xe2\x82\xacz"));
    const Py_UCS4 widths[] = {0x7f, 0xff, 0xffff, 0x10ffff};
    const Py_ssize_t spans[][3] = {{0, 0, 9}, {1, 0, 1}, {2, 1, 2}, {2, 0, 3}, {4, 3, 1}, {5, 0, 0}, {-1, 0, 0}, {0, 4, 0}, {0, 0, -1}};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(widths); i++) {
        for (size_t j = 0; j < Py_ARRAY_LENGTH(spans); j++) {
            PyObject *text = dots(widths[i]);
            STATUS(PyUnicode_Fill(text, spans[j][0], spans[j][2], widths[i]));
            STATUS(PyUnicode_Fill(text, spans[j][0], spans[j][2], widths[i] + 1));
            SHOW(text);
            for (Py_ssize_t k = 0; k < PyList_GET_SIZE(sources); k++) {
                STATUS(PyUnicode_CopyCharacters(text, spans[j][0], PyList_GET_ITEM(sources, k), spans[j][1], spans[j][2]));
                SHOW(text);
            }
            Py_DECREF(text);
        }
    }
    PyObject *text = dots(0xff), *shared = Py_NewRef(text), *list = build("[]");
    STATUS(PyUnicode_Fill(text, 0, 1, 'x'));
    STATUS(PyUnicode_CopyCharacters(text, 0, text, 2, 2));
    STATUS(PyUnicode_Fill(list, 0, 1, 'x'));
    STATUS(PyUnicode_CopyCharacters(text, 0, list, 0, 0));
    STATUS(PyUnicode_Resize(&text, 4));
    SHOW_INT(text == shared);
    STATUS(PyUnicode_Resize(&text, 6));
    STATUS(PyUnicode_Fill(text, 4, 2, 0xe9));
    STATUS(PyUnicode_CopyCharacters(text, 0, text, 4, 2));
    SHOW(text);
    REFS(shared);
    STATUS(PyUnicode_Resize(&text, 3));
    STATUS(PyUnicode_Resize(&text, -1));
    STATUS(PyUnicode_Resize(&text, PY_SSIZE_T_MAX));
    STATUS(PyUnicode_Resize(&list, 1));
    STATUS(PyUnicode_Resize(NULL, 1));
    SHOW(text);
    STATUS(PyUnicode_Resize(&text, 0));
    TAKE(text);
    Py_DECREF(list);
    Py_DECREF(shared);
    Py_DECREF(sources);
}
