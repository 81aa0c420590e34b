/* An instance of a subclass keeps its characters apart, and operations on it give plain strings. */
#include "strings.h"

void run(void) {
    PyObject *class = subclass_of(&PyUnicode_Type);
    REFS(class);
    const char *contents[] = {"", "a", "plain", "café", "€😀"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(contents); i++) {
        PyObject *instance = call(class, "s", contents[i]), *plain = keep(PyUnicode_FromString(contents[i]));
        SHOW_TEXT(PyUnicode_AsUTF8(instance));
        SHOW_INT(PyObject_Hash(instance) == PyObject_Hash(plain));
        SHOW_INT(PyObject_RichCompareBool(instance, plain, Py_EQ));
        STORED(PyUnicode_FromObject(instance));
        STORED(PyObject_Str(instance));
        STORED(PyUnicode_Substring(instance, 0, 9));
        STORED(PyUnicode_Concat(instance, STR("")));
        STORED(PyUnicode_Join(plain, keep(build("[O]", instance))));
        STORED(PyUnicode_Replace(instance, STR("z"), STR("y"), -1));
        STORED(PyUnicode_FromFormat("%U", instance));
        STATUS(PyUnicode_WriteChar(instance, 0, 'x'));
        STORED(instance);
    }
    STORED(PyObject_CallNoArgs(class));
    TAKE(PyObject_CallFunction(class, "iiii", 1, 2, 3, 4));
    TAKE(PyObject_CallFunction(class, "yO", "x", Py_None));
    STORED(PyUnicode_FromObject(STR("exact")));
    STORED(PyUnicode_FromObject(Py_None));
    REFS(class);
    release_all();
}
