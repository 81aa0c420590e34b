/* C functions, calls and modules. Include Python.h rather than this file. */
#ifndef PYERR_MACROS_FUNCTIONS_H
#define PYERR_MACROS_FUNCTIONS_H

typedef PyCFunctionFast _PyCFunctionFast;
typedef PyCFunctionFastWithKeywords _PyCFunctionFastWithKeywords;
#define _PyCFunction_CAST(function) _Py_FUNC_CAST(PyCFunction, function)

#define PyCFunction_Check(object) PyObject_TypeCheck(object, &PyCFunction_Type)
#define PyCFunction_CheckExact(object) Py_IS_TYPE(object, &PyCFunction_Type)
#define PyCMethod_Check(object) PyObject_TypeCheck(object, &PyCMethod_Type)
#define PyCMethod_CheckExact(object) Py_IS_TYPE(object, &PyCMethod_Type)

#define PyCFunction_New(definition, self) PyCFunction_NewEx((definition), (self), _Py_NULL)
#define PyCFunction_NewEx(definition, self, module) \
    PyCMethod_New((definition), (self), (module), _Py_NULL)

#define PyCFunction_GET_FUNCTION(function) (((PyCFunctionObject *)(function))->m_ml->ml_meth)
#define PyCFunction_GET_FLAGS(function) (((PyCFunctionObject *)(function))->m_ml->ml_flags)

static inline PyObject *PyCFunction_GET_SELF(PyObject *function) {
    int is_static = PyCFunction_GET_FLAGS(function) & METH_STATIC;
    return is_static ? _Py_NULL : ((PyCFunctionObject *)function)->m_self;
}
#define PyCFunction_GET_SELF(function) PyCFunction_GET_SELF(_PyObject_CAST(function))

static inline PyTypeObject *PyCFunction_GET_CLASS(PyObject *function) {
    int has_class = PyCFunction_GET_FLAGS(function) & METH_METHOD;
    return has_class ? ((PyCMethodObject *)function)->mm_class : _Py_NULL;
}
#define PyCFunction_GET_CLASS(function) PyCFunction_GET_CLASS(_PyObject_CAST(function))

#define PyVectorcall_NARGS(count) ((Py_ssize_t)((count) & ~PY_VECTORCALL_ARGUMENTS_OFFSET))

/* Calls the method `name` of the first of `count` objects, with the others as arguments. */
static inline PyObject *pyerr_call_method(PyObject *name, PyObject **objects, size_t count) {
    return PyObject_VectorcallMethod(name, objects, count | PY_VECTORCALL_ARGUMENTS_OFFSET, _Py_NULL);
}

static inline PyObject *PyObject_CallMethodNoArgs(PyObject *self, PyObject *name) {
    return pyerr_call_method(name, &self, 1);
}

static inline PyObject *PyObject_CallMethodOneArg(PyObject *self, PyObject *name, PyObject *argument) {
    PyObject *objects[] = {self, argument};
    return pyerr_call_method(name, objects, 2);
}

/* The names that these had before they became public. */
#define _PyObject_CallMethodNoArgs PyObject_CallMethodNoArgs
#define _PyObject_CallMethodOneArg PyObject_CallMethodOneArg
#define _PyObject_CallOneArg PyObject_CallOneArg
#define _PyObject_FastCallDict PyObject_VectorcallDict
#define _PyObject_Vectorcall PyObject_Vectorcall
#define _PyObject_VectorcallMethod PyObject_VectorcallMethod

#define PyMODINIT_FUNC PYERR_EXTERN_C Py_EXPORTED_SYMBOL PyObject *
#define PyModuleDef_HEAD_INIT {PyObject_HEAD_INIT(_Py_NULL) _Py_NULL, 0, _Py_NULL}

#define PyModule_Check(object) PyObject_TypeCheck(object, &PyModule_Type)
#define PyModule_CheckExact(object) Py_IS_TYPE(object, &PyModule_Type)
#define PyModule_Create(definition) PyModule_Create2((definition), PYTHON_API_VERSION)
#define PyModule_FromDefAndSpec(definition, spec) \
    PyModule_FromDefAndSpec2((definition), (spec), PYTHON_API_VERSION)
#define PyModule_AddIntMacro(module, macro) PyModule_AddIntConstant((module), #macro, (macro))
#define PyModule_AddStringMacro(module, macro) PyModule_AddStringConstant((module), #macro, (macro))

#define Py_MOD_MULTIPLE_INTERPRETERS_NOT_SUPPORTED ((void *)0)
#define Py_MOD_MULTIPLE_INTERPRETERS_SUPPORTED ((void *)1)
#define Py_MOD_PER_INTERPRETER_GIL_SUPPORTED ((void *)2)
#define Py_MOD_GIL_USED ((void *)0)
#define Py_MOD_GIL_NOT_USED ((void *)1)

#endif
