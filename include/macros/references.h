/* Reference counting. Include Python.h rather than this file.
 *
 * Here and in the files beside it, a macro named after an inline function adds the cast that lets
 * it take a pointer to any object struct. */
#ifndef PYERR_MACROS_REFERENCES_H
#define PYERR_MACROS_REFERENCES_H

#define _PyObject_CAST(object) ((PyObject *)(object))

static inline int _Py_IsImmortal(PyObject *object) {
    return (object->ob_refcnt & 0x80000000) != 0;
}
#define _Py_IsImmortal(object) _Py_IsImmortal(_PyObject_CAST(object))

static inline Py_ssize_t _Py_REFCNT(PyObject *object) {
    return object->ob_refcnt;
}
#if PY_MINOR_VERSION < 14
static inline Py_ssize_t Py_REFCNT(PyObject *object) {
    return _Py_REFCNT(object);
}
#endif
#define Py_REFCNT(object) _Py_REFCNT(_PyObject_CAST(object))

static inline void Py_SET_REFCNT(PyObject *object, Py_ssize_t count) {
    if (!_Py_IsImmortal(object)) {
        object->ob_refcnt = _Py_STATIC_CAST(__typeof__(object->ob_refcnt), count);
    }
}
#define Py_SET_REFCNT(object, count) Py_SET_REFCNT(_PyObject_CAST(object), (count))

static inline void Py_INCREF(PyObject *object) {
#if PY_MINOR_VERSION >= 14
    if (object->ob_refcnt < _Py_IMMORTAL_INITIAL_REFCNT) {
        object->ob_refcnt++;
    }
#else
    if (object->ob_refcnt_split[0] < _Py_IMMORTAL_REFCNT) {
        object->ob_refcnt_split[0]++;
    }
#endif
}
#define Py_INCREF(object) Py_INCREF(_PyObject_CAST(object))

static inline void Py_DECREF(PyObject *object) {
    if (!_Py_IsImmortal(object) && --object->ob_refcnt == 0) {
        _Py_Dealloc(object);
    }
}
#define Py_DECREF(object) Py_DECREF(_PyObject_CAST(object))

static inline void Py_XINCREF(PyObject *object) {
    if (object) {
        Py_INCREF(object);
    }
}
#define Py_XINCREF(object) Py_XINCREF(_PyObject_CAST(object))

static inline void Py_XDECREF(PyObject *object) {
    if (object) {
        Py_DECREF(object);
    }
}
#define Py_XDECREF(object) Py_XDECREF(_PyObject_CAST(object))

static inline PyObject *_Py_NewRef(PyObject *object) {
    Py_INCREF(object);
    return object;
}
#define Py_NewRef(object) _Py_NewRef(_PyObject_CAST(object))

static inline PyObject *_Py_XNewRef(PyObject *object) {
    Py_XINCREF(object);
    return object;
}
#define Py_XNewRef(object) _Py_XNewRef(_PyObject_CAST(object))

/* Evaluates `place` once, and releases its old value only when the new one is stored: a release
 * can run code that reads `place`. */
#define PYERR_REPLACE(place, value, release)             \
    do {                                                 \
        __typeof__(place) *pyerr_place = &(place);       \
        __typeof__(place) pyerr_previous = *pyerr_place; \
        *pyerr_place = (value);                          \
        release(pyerr_previous);                         \
    } while (0)

#define Py_SETREF(place, value) PYERR_REPLACE(place, value, Py_DECREF)
#define Py_XSETREF(place, value) PYERR_REPLACE(place, value, Py_XDECREF)
#define Py_CLEAR(place) PYERR_REPLACE(place, _Py_NULL, Py_XDECREF)

#endif
