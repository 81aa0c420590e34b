/* Each METH_ convention receives its arguments in its own form, and refuses those it cannot take. */
#include "functions.h"

static void try_calls(PyObject *function, PyObject *first) {
    PyObject *list = build("[]"), *names = build("(s)", "key"), *keywords = build("{sO}", "key", list), *none = build("{}");
    PyObject *args = build("(O)", first), *vector[] = {first, list, list};
    for (size_t count = 0; count <= 2; count++) {
        TAKE(PyObject_Vectorcall(function, vector, count, NULL));
        TAKE(PyObject_Vectorcall(function, vector, count, names));
    }
    TAKE(PyObject_Call(function, args, NULL));
    TAKE(PyObject_Call(function, args, none));
    TAKE(PyObject_Call(function, args, keywords));
    TAKE(PyObject_VectorcallDict(function, vector, 1, keywords));
    TAKE(Py_TYPE(function)->tp_call(function, args, keywords));
    REFS(list);
    PyObject *owned[] = {list, names, keywords, none, args, function};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(owned); i++) {
        Py_DECREF(owned[i]);
    }
}

void run(void) {
    PyObject *module = build("s", "app");
    for (int i = 0; i < CONVENTIONS; i++) {
        puts(echoes[i].ml_name);
        try_calls(must(PyCMethod_New(&echoes[i], NULL, module, i == WITH_CLASS ? &PyLong_Type : NULL)), Py_True);
        try_calls(must(PyDescr_NewMethod(&PyLong_Type, &echoes[i])), Py_True);
    }
    Py_DECREF(module);
}
