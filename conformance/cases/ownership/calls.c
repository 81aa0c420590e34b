/* Who owns the references to functions and methods, and to what they return. */
#include "counts.h"

extern PyObject *_PyObject_CallFunction_SizeT(PyObject *, const char *, ...);
extern PyObject *_PyObject_CallMethod_SizeT(PyObject *, const char *, const char *, ...);

static void make_functions(PyObject *function, PyObject *receiver) {
    NEW((PyCFunction_New)(&list_maker, receiver));
    NEW((PyCFunction_NewEx)(&list_maker, receiver, NULL));
    NEW(PyCMethod_New(&list_maker, receiver, NULL, NULL));
    BORROWED(PyCFunction_GetSelf(function));
    NEW(PyStaticMethod_New(function));
    NEW(PyClassMethod_New(function));
    PyObject *bound = must(PyMethod_New(function, receiver)), *unbound = must(PyInstanceMethod_New(function));
    BORROWED(PyMethod_Function(bound));
    BORROWED(PyMethod_Self(bound));
    BORROWED(PyInstanceMethod_Function(unbound));
    NEW(bound);
    NEW(unbound);
}

void run(void) {
    PyObject *list = build("[]"), *arguments = build("(i)", 1), *name = build("s", "copy");
    PyObject *function = must(PyCFunction_New(&list_maker, list));
    make_functions(function, list);
    NEW(PyObject_Call(function, arguments, NULL));
    NEW(PyObject_CallObject(function, arguments));
    NEW(PyObject_CallNoArgs(function));
    NEW(PyObject_CallOneArg(function, list));
    NEW(PyObject_CallFunctionObjArgs(function, list, NULL));
    NEW(PyObject_CallMethodObjArgs(list, name, NULL));
    NEW(PyObject_Vectorcall(function, &list, 1, NULL));
    NEW(PyObject_VectorcallDict(function, &list, 1, NULL));
    NEW(PyObject_VectorcallMethod(name, &list, 1, NULL));
    PyObject *method = must(PyObject_GetAttr(list, name)), *nothing = build("()");
    NEW(PyVectorcall_Call(method, nothing, NULL));
    NEW(_PyStack_AsDict(&list, arguments));

    STEALS(list, NEW(PyObject_CallFunction(function, "N", list)));
    STEALS(list, NEW(_PyObject_CallFunction_SizeT(function, "N", list)));
    STEALS(list, NEW(PyObject_CallMethod(function, "__call__", "N", list)));
    STEALS(list, NEW(_PyObject_CallMethod_SizeT(function, "__call__", "N", list)));
    RELEASE(list, arguments, name, function, method, nothing);
}
