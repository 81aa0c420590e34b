/* PyCode_NewEmpty makes a code object that only names a place. */
#include "tracebacks.h"

void run(void) {
    PyCodeObject *code = PyCode_NewEmpty("caf\xc3\xa9\xff.c", "d\xc3\xa9j\xc3\xa0", 7);
    SHOW_INT(PyCode_Check(code));
    SHOW(Py_TYPE(code));
    SHOW(code->co_filename);
    SHOW(code->co_name);
    SHOW(code->co_qualname);
    SHOW_INT(code->co_firstlineno);
    const char *names[] = {"co_filename", "co_name", "co_qualname", "co_firstlineno", "co_argcount", "co_posonlyargcount",
                           "co_kwonlyargcount", "co_nlocals", "co_stacksize", "co_flags", "co_consts", "co_names",
                           "co_varnames", "co_cellvars", "co_freevars", "co_exceptiontable"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        case_take(names[i], PyObject_GetAttrString((PyObject *)code, names[i]));
    }
    STATUS(PyObject_SetAttrString((PyObject *)code, "co_name", Py_None));
    for (int offset = -2; offset <= 8; offset += 2) {
        SHOW_INT(PyCode_Addr2Line(code, offset));
    }
    Py_DECREF(code);
    TAKE(PyCode_NewEmpty("a.c", "f", 0));
    TAKE(PyCode_NewEmpty("", "", -5));
    TAKE(PyCode_NewEmpty("a.c", "\xff", 1));

    PyObject *codes = build("[NNN]", PyCode_NewEmpty("a.c", "f", 1), PyCode_NewEmpty("b.c", "f", 1), PyCode_NewEmpty("a.c", "f", 2));
    STATUS(PyObject_RichCompareBool(PyList_GET_ITEM(codes, 0), PyList_GET_ITEM(codes, 1), Py_EQ));
    STATUS(PyObject_RichCompareBool(PyList_GET_ITEM(codes, 0), PyList_GET_ITEM(codes, 2), Py_EQ));
    STATUS(PyObject_Hash(PyList_GET_ITEM(codes, 0)) == PyObject_Hash(PyList_GET_ITEM(codes, 1)));
    Py_DECREF(codes);
}
