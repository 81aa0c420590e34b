/* The many spellings of a call, on a callable, on something that is not, and on NULL. */
#include "functions.h"

extern PyObject *_PyObject_CallFunction_SizeT(PyObject *, const char *, ...);
extern PyObject *_PyObject_CallMethod_SizeT(PyObject *, const char *, const char *, ...);

void run(void) {
    PyObject *echo = must(PyCFunction_New(&echoes[FAST_KEYWORDS], NULL)), *list = build("[]"), *pair = build("(ii)", 1, 2);
    PyObject *holder = call(PyExc_Exception, NULL), *name = build("s", "target"), *bad_keywords = build("{ii}", 1, 2);
    PyObject *targets[] = {echo, PyExc_KeyError, list};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(targets); i++) {
        PyObject *target = targets[i], *vector[] = {holder, list};
        STATUS(PyObject_SetAttr(holder, name, target));
        TAKE(PyObject_CallNoArgs(target));
        TAKE(PyObject_CallOneArg(target, pair));
        TAKE(PyObject_CallObject(target, NULL));
        TAKE(PyObject_CallObject(target, pair));
        TAKE(PyObject_CallObject(target, list));
        TAKE(PyObject_Call(target, pair, bad_keywords));
        TAKE(PyObject_CallFunction(target, ""));
        TAKE(PyObject_CallFunction(target, "O", pair));
        TAKE(PyObject_CallFunction(target, "(O)", pair));
        TAKE(PyObject_CallFunction(target, "OO", pair, NULL));
        TAKE(_PyObject_CallFunction_SizeT(target, "s#", "abc", (Py_ssize_t)2));
        TAKE(PyObject_CallFunctionObjArgs(target, list, list, list, list, list, list, list, list, list, NULL));
        TAKE(PyObject_CallMethod(holder, "target", "iO", 1, list));
        TAKE(_PyObject_CallMethod_SizeT(holder, "target", NULL));
        TAKE(PyObject_CallMethodObjArgs(holder, name, pair, NULL));
        TAKE(PyObject_VectorcallMethod(name, vector, 2 | PY_VECTORCALL_ARGUMENTS_OFFSET, NULL));
        TAKE(PyVectorcall_Call(target == echo ? echo : list, pair, NULL));
        REFS(list);
    }
    SHOW_INT(PyVectorcall_Function(echo) != NULL);
    SHOW_INT((PyVectorcall_NARGS)(2 | PY_VECTORCALL_ARGUMENTS_OFFSET));
    TAKE(PyObject_CallFunction(NULL, NULL));
    TAKE(PyObject_CallFunctionObjArgs(NULL, NULL));
    TAKE(PyObject_CallMethod(NULL, "target", NULL));
    TAKE(PyObject_CallMethod(holder, NULL, NULL));
    TAKE(PyObject_CallMethodObjArgs(holder, NULL, NULL));
    TAKE(PyObject_CallMethodObjArgs(list, name, NULL));
    TAKE(PyObject_CallFunction(PyErr_NoMemory(), NULL));
    PyObject *owned[] = {echo, list, pair, holder, name, bad_keywords};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(owned); i++) {
        Py_DECREF(owned[i]);
    }
}
