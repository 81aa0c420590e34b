/* PYTHONIOENCODING, PYTHONUNBUFFERED and PYTHONPATH are read by Py_Initialize. */
#include "case.h"

int main(void) {
    const char *encodings[] = {"ascii", "latin-1:replace", ":backslashreplace", "UTF8"};
    setenv("PYTHONUNBUFFERED", "1", 1);
    setenv("PYTHONPATH", "/absent/first:/absent//second/:/absent/first", 1);
    for (size_t i = 0; i < Py_ARRAY_LENGTH(encodings); i++) {
        setenv("PYTHONIOENCODING", encodings[i], 1);
        Py_Initialize();
        SHOW(PySys_GetObject("stdout"));
        ATTR(PySys_GetObject("stdout"), "errors");
        STATUS(PyFile_WriteString("caf\xc3\xa9 \xe2\x82\xac", PySys_GetObject("stdout")));
        STATUS(PyFile_WriteString("caf\xc3\xa9 \xe2\x82\xac", PySys_GetObject("stderr")));
        TAKE(PyList_GetSlice(PySys_GetObject("path"), 0, 2));
        Py_FinalizeEx();
    }
    return 0;
}
