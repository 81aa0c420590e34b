/* Singletons, numbers and containers. Include Python.h rather than this file. */
#ifndef PYERR_MACROS_VALUES_H
#define PYERR_MACROS_VALUES_H

#define Py_None (&_Py_NoneStruct)
#define Py_NotImplemented (&_Py_NotImplementedStruct)
#define Py_Ellipsis (&_Py_EllipsisObject)
#define Py_True _PyObject_CAST(&_Py_TrueStruct)
#define Py_False _PyObject_CAST(&_Py_FalseStruct)

#define PyStructSequence_GET_ITEM PyStructSequence_GetItem
#define PyStructSequence_SET_ITEM PyStructSequence_SetItem

#define Py_Is(a, b) ((a) == (b))
#define Py_IsNone(object) Py_Is(object, Py_None)
#define Py_IsTrue(object) Py_Is(object, Py_True)
#define Py_IsFalse(object) Py_Is(object, Py_False)

/* The singletons are immortal, so these need no new reference. */
#define Py_RETURN_NONE return Py_None
#define Py_RETURN_NOTIMPLEMENTED return Py_NotImplemented
#define Py_RETURN_TRUE return Py_True
#define Py_RETURN_FALSE return Py_False
#define Py_RETURN_NAN return PyFloat_FromDouble(Py_NAN)
#define Py_RETURN_INF(sign) return PyFloat_FromDouble(copysign(Py_INFINITY, sign))

#define Py_RETURN_RICHCOMPARE(a, b, comparison)                  \
    do {                                                         \
        switch (comparison) {                                    \
        case Py_LT: return (a) < (b) ? Py_True : Py_False;       \
        case Py_LE: return (a) <= (b) ? Py_True : Py_False;      \
        case Py_EQ: return (a) == (b) ? Py_True : Py_False;      \
        case Py_NE: return (a) != (b) ? Py_True : Py_False;      \
        case Py_GT: return (a) > (b) ? Py_True : Py_False;       \
        case Py_GE: return (a) >= (b) ? Py_True : Py_False;      \
        default: Py_UNREACHABLE();                               \
        }                                                        \
    } while (0)

#define PyBool_Check(object) Py_IS_TYPE(object, &PyBool_Type)

#define PyLong_Check(object) PyType_HasFeature(Py_TYPE(object), Py_TPFLAGS_LONG_SUBCLASS)
#define PyLong_CheckExact(object) Py_IS_TYPE(object, &PyLong_Type)
#define PyLong_AS_LONG(object) PyLong_AsLong(object)
#define PyLong_AsPid PyLong_AsInt
#define PyLong_FromPid PyLong_FromLong

static inline int _PyLong_IsCompact(const PyLongObject *number) {
    return number->long_value.lv_tag >> _PyLong_NON_SIZE_BITS <= 1;
}
#define PyUnstable_Long_IsCompact(number) _PyLong_IsCompact(number)

static inline Py_ssize_t _PyLong_CompactValue(const PyLongObject *number) {
    Py_ssize_t sign = 1 - _Py_STATIC_CAST(Py_ssize_t, number->long_value.lv_tag & _PyLong_SIGN_MASK);
    return sign * number->long_value.ob_digit[0];
}
#define PyUnstable_Long_CompactValue(number) _PyLong_CompactValue(number)

#define PyFloat_Check(object) PyObject_TypeCheck(object, &PyFloat_Type)
#define PyFloat_CheckExact(object) Py_IS_TYPE(object, &PyFloat_Type)
#define PyFloat_AS_DOUBLE(object) (((PyFloatObject *)(object))->ob_fval)

#define _PyTuple_CAST(object) ((PyTupleObject *)(object))
#define PyTuple_Check(object) PyType_HasFeature(Py_TYPE(object), Py_TPFLAGS_TUPLE_SUBCLASS)
#define PyTuple_CheckExact(object) Py_IS_TYPE(object, &PyTuple_Type)
#define PyTuple_GET_SIZE(tuple) Py_SIZE(tuple)
#define PyTuple_GET_ITEM(tuple, index) (_PyTuple_CAST(tuple)->ob_item[index])

/* Steals `item`, and does not release the item that it overwrites. */
static inline void PyTuple_SET_ITEM(PyObject *tuple, Py_ssize_t index, PyObject *item) {
    PyTuple_GET_ITEM(tuple, index) = item;
}
#define PyTuple_SET_ITEM(tuple, index, item) \
    PyTuple_SET_ITEM(_PyObject_CAST(tuple), (index), _PyObject_CAST(item))

#define _PyList_CAST(object) ((PyListObject *)(object))
#define PyList_Check(object) PyType_HasFeature(Py_TYPE(object), Py_TPFLAGS_LIST_SUBCLASS)
#define PyList_CheckExact(object) Py_IS_TYPE(object, &PyList_Type)
#define PyList_GET_SIZE(list) Py_SIZE(list)
#define PyList_GET_ITEM(list, index) (_PyList_CAST(list)->ob_item[index])

/* Steals `item`, and does not release the item that it overwrites. */
static inline void PyList_SET_ITEM(PyObject *list, Py_ssize_t index, PyObject *item) {
    PyList_GET_ITEM(list, index) = item;
}
#define PyList_SET_ITEM(list, index, item) \
    PyList_SET_ITEM(_PyObject_CAST(list), (index), _PyObject_CAST(item))

#define PyDict_Check(object) PyType_HasFeature(Py_TYPE(object), Py_TPFLAGS_DICT_SUBCLASS)
#define PyDict_CheckExact(object) Py_IS_TYPE(object, &PyDict_Type)
#define PyDict_GET_SIZE(dict) (((PyDictObject *)(dict))->ma_used)
#define PyDictKeys_Check(object) PyObject_TypeCheck(object, &PyDictKeys_Type)
#define PyDictValues_Check(object) PyObject_TypeCheck(object, &PyDictValues_Type)
#define PyDictItems_Check(object) PyObject_TypeCheck(object, &PyDictItems_Type)
#define PyDictViewSet_Check(object) (PyDictKeys_Check(object) || PyDictItems_Check(object))

/* These take a result of PySequence_Fast: a list or a tuple. */
#define PySequence_Fast_GET_SIZE(sequence) Py_SIZE(sequence)
#define PySequence_Fast_ITEMS(sequence) \
    (PyList_Check(sequence) ? _PyList_CAST(sequence)->ob_item : _PyTuple_CAST(sequence)->ob_item)
#define PySequence_Fast_GET_ITEM(sequence, index) (PySequence_Fast_ITEMS(sequence)[index])

#define PySequence_ITEM(sequence, index) \
    (Py_TYPE(sequence)->tp_as_sequence->sq_item((sequence), (index)))
#define PySequence_In PySequence_Contains
#define PySequence_Length PySequence_Size
#define PyMapping_Length PyMapping_Size
#define PyObject_Length PyObject_Size
#define PyMapping_DelItem(mapping, key) PyObject_DelItem((mapping), (key))
#define PyMapping_DelItemString(mapping, key) PyObject_DelItemString((mapping), (key))

#define PySlice_Check(object) Py_IS_TYPE(object, &PySlice_Type)
#define PyCallIter_Check(object) Py_IS_TYPE(object, &PyCallIter_Type)
#define PySeqIter_Check(object) Py_IS_TYPE(object, &PySeqIter_Type)

#define PyComplex_Check(object) PyObject_TypeCheck(object, &PyComplex_Type)
#define PyComplex_CheckExact(object) Py_IS_TYPE(object, &PyComplex_Type)

#define PySet_Check(object) PyObject_TypeCheck(object, &PySet_Type)
#define PySet_CheckExact(object) Py_IS_TYPE(object, &PySet_Type)
#define PyFrozenSet_Check(object) PyObject_TypeCheck(object, &PyFrozenSet_Type)
#define PyFrozenSet_CheckExact(object) Py_IS_TYPE(object, &PyFrozenSet_Type)
#define PyAnySet_Check(object) (PySet_Check(object) || PyFrozenSet_Check(object))
#define PyAnySet_CheckExact(object) (PySet_CheckExact(object) || PyFrozenSet_CheckExact(object))
#define PySet_GET_SIZE(set) (((PySetObject *)(set))->used)

#define PyWeakref_CheckRef(object) PyObject_TypeCheck(object, &_PyWeakref_RefType)
#define PyWeakref_CheckRefExact(object) Py_IS_TYPE(object, &_PyWeakref_RefType)
#define PyWeakref_CheckProxy(object) \
    (Py_IS_TYPE(object, &_PyWeakref_ProxyType) || Py_IS_TYPE(object, &_PyWeakref_CallableProxyType))
#define PyWeakref_Check(object) (PyWeakref_CheckRef(object) || PyWeakref_CheckProxy(object))
#define PyWeakref_GET_OBJECT(reference) PyWeakref_GetObject(_PyObject_CAST(reference))

#define PyCapsule_CheckExact(object) Py_IS_TYPE(object, &PyCapsule_Type)

#endif
