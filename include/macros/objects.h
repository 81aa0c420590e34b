/* Defining, allocating and inspecting objects and types. Include Python.h rather than this file. */
#ifndef PYERR_MACROS_OBJECTS_H
#define PYERR_MACROS_OBJECTS_H

#define PyObject_HEAD PyObject ob_base;
#define PyObject_VAR_HEAD PyVarObject ob_base;

#if PY_MINOR_VERSION >= 14
/* The value of `ob_refcnt_full` in a static object. */
#define _Py_STATIC_IMMORTAL_INITIAL_REFCNT \
    ((Py_ssize_t)_Py_STATIC_FLAG_BITS << 48 | (Py_ssize_t)_Py_IMMORTAL_INITIAL_REFCNT)
#define PyObject_HEAD_INIT(type) {{_Py_STATIC_IMMORTAL_INITIAL_REFCNT}, (type)},
#else
#define PyObject_HEAD_INIT(type) {{_Py_IMMORTAL_REFCNT}, (type)},
#endif
#define PyVarObject_HEAD_INIT(type, size) {PyObject_HEAD_INIT(type)(size)},
#define _PyObject_EXTRA_INIT

#define _PyVarObject_CAST(object) ((PyVarObject *)(object))
#define _PyType_CAST(object) ((PyTypeObject *)(object))

static inline PyTypeObject *_Py_TYPE(PyObject *object) {
    return object->ob_type;
}
#if PY_MINOR_VERSION < 14
static inline PyTypeObject *Py_TYPE(PyObject *object) {
    return _Py_TYPE(object);
}
#endif
#define Py_TYPE(object) _Py_TYPE(_PyObject_CAST(object))

static inline void Py_SET_TYPE(PyObject *object, PyTypeObject *type) {
    object->ob_type = type;
}
#define Py_SET_TYPE(object, type) Py_SET_TYPE(_PyObject_CAST(object), (type))

static inline Py_ssize_t Py_SIZE(PyObject *object) {
    return _PyVarObject_CAST(object)->ob_size;
}
#define Py_SIZE(object) Py_SIZE(_PyObject_CAST(object))

static inline void Py_SET_SIZE(PyVarObject *object, Py_ssize_t size) {
    object->ob_size = size;
}
#define Py_SET_SIZE(object, size) Py_SET_SIZE(_PyVarObject_CAST(object), (size))

static inline int Py_IS_TYPE(PyObject *object, PyTypeObject *type) {
    return object->ob_type == type;
}
#define Py_IS_TYPE(object, type) Py_IS_TYPE(_PyObject_CAST(object), (type))

static inline int PyObject_TypeCheck(PyObject *object, PyTypeObject *type) {
    return object->ob_type == type || PyType_IsSubtype(object->ob_type, type);
}
#define PyObject_TypeCheck(object, type) PyObject_TypeCheck(_PyObject_CAST(object), (type))

static inline int PyType_HasFeature(PyTypeObject *type, unsigned long flags) {
    return (type->tp_flags & flags) != 0;
}
#define PyType_FastSubclass(type, flags) PyType_HasFeature((type), (flags))
#define PyType_IS_GC(type) PyType_HasFeature((type), Py_TPFLAGS_HAVE_GC)

static inline int PyType_Check(PyObject *object) {
    return PyType_HasFeature(object->ob_type, Py_TPFLAGS_TYPE_SUBCLASS);
}
#define PyType_Check(object) PyType_Check(_PyObject_CAST(object))
#define PyType_CheckExact(object) Py_IS_TYPE(object, &PyType_Type)

#define Py_TP_USE_SPEC NULL
#define PyBUF_WRITEABLE PyBUF_WRITABLE
#define PyDescr_COMMON PyDescrObject d_common
#define PyDescr_TYPE(descriptor) (((PyDescrObject *)(descriptor))->d_type)
#define PyDescr_NAME(descriptor) (((PyDescrObject *)(descriptor))->d_name)

#define PyObject_New(layout, type) ((layout *)_PyObject_New(type))
#define PyObject_NewVar(layout, type, size) ((layout *)_PyObject_NewVar((type), (size)))
#define PyObject_GC_New(layout, type) ((layout *)_PyObject_GC_New(type))
#define PyObject_GC_NewVar(layout, type, size) ((layout *)_PyObject_GC_NewVar((type), (size)))
#define PyObject_GC_Resize(layout, object, size) \
    ((layout *)_PyObject_GC_Resize(_PyVarObject_CAST(object), (size)))
#define PyObject_INIT(object, type) PyObject_Init(_PyObject_CAST(object), (type))
#define PyObject_INIT_VAR(object, type, size) \
    PyObject_InitVar(_PyVarObject_CAST(object), (type), (size))
#define PyObject_NEW PyObject_New
#define PyObject_NEW_VAR PyObject_NewVar
#define PyObject_MALLOC PyObject_Malloc
#define PyObject_REALLOC PyObject_Realloc
#define PyObject_FREE PyObject_Free
#define PyObject_Del PyObject_Free
#define PyObject_DEL PyObject_Free

/* For a tp_traverse whose parameters are named `visit` and `arg`. */
#define Py_VISIT(object)                                                       \
    do {                                                                       \
        int pyerr_verdict = (object) ? visit(_PyObject_CAST(object), arg) : 0; \
        if (pyerr_verdict != 0) {                                              \
            return pyerr_verdict;                                              \
        }                                                                      \
    } while (0)

/* _Py_Dealloc bounds the depth of nested deallocation by itself. */
#define Py_TRASHCAN_BEGIN(object, dealloc)
#define Py_TRASHCAN_END

#endif
