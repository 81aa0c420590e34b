/* Calling bytes takes a size, integers, another bytes, or a str with its encoding. */
#include "strings.h"

#define CALL(...) case_take(#__VA_ARGS__, PyObject_CallFunction(class, __VA_ARGS__))

void run(void) {
    PyObject *classes[] = {(PyObject *)&PyBytes_Type, subclass_of(&PyBytes_Type)};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(classes); i++) {
        PyObject *class = classes[i];
        CALL(NULL);
        CALL("i", 3);
        CALL("i", -1);
        CALL("K", -1ULL);
        CALL("([ii])", 0, 255);
        CALL("([i])", 256);
        CALL("([s])", "a");
        CALL("y", "copy");
        CALL("s", "text");
        CALL("ss", "é", "latin-1");
        CALL("sss", "é", "ascii", "ignore");
        CALL("is", 1, "ascii");
        CALL("si", "a", 1);
        CALL("O", Py_None);
        TAKE(PyObject_Call(class, keep(build("()")), keep(build("{ss}", "errors", "strict"))));
        TAKE(PyObject_Call(class, keep(build("(s)", "a")), keep(build("{ss}", "errors", "strict"))));
        TAKE(PyObject_Call(class, keep(build("(i)", 1)), keep(build("{ss}", "errors", "strict"))));
        PyObject *instance = keep(call(class, "y", "abc"));
        SHOW_TEXT(Py_TYPE(instance)->tp_name);
        STATUS(PyObject_Hash(instance));
    }
    release_all();
}
