/* Exceptions, tracebacks and fatal errors. Include Python.h rather than this file. */
#ifndef PYERR_MACROS_ERRORS_H
#define PYERR_MACROS_ERRORS_H

typedef PyOSErrorObject PyEnvironmentErrorObject;

/* Whether `object` is BaseException or a subclass of it. */
#define PyExceptionClass_Check(object) \
    (PyType_Check(object) && PyType_HasFeature(_PyType_CAST(object), Py_TPFLAGS_BASE_EXC_SUBCLASS))

/* Whether `object` is an exception. */
#define PyExceptionInstance_Check(object) \
    PyType_HasFeature(Py_TYPE(object), Py_TPFLAGS_BASE_EXC_SUBCLASS)

/* The class of an exception, as a borrowed reference. */
#define PyExceptionInstance_Class(exception) _PyObject_CAST(Py_TYPE(exception))

/* Whether `object` is a traceback. */
#define PyTraceBack_Check(object) Py_IS_TYPE(object, &PyTraceBack_Type)

#define _PyBaseExceptionGroup_Check(object) \
    PyObject_TypeCheck(object, _PyType_CAST(PyExc_BaseExceptionGroup))
#define PyFrame_Check(object) Py_IS_TYPE(object, &PyFrame_Type)
#define PyCode_Check(object) Py_IS_TYPE(object, &PyCode_Type)

/* These add where they were called from. */
#define PyErr_BadInternalCall() _PyErr_BadInternalCall(__FILE__, __LINE__)
#define Py_FatalError(message) _Py_FatalErrorFunc(__func__, (message))

#define PyErr_Warn(category, message) PyErr_WarnEx((category), (message), 1)

#endif
