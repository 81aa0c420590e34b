/* Strings, bytes and characters. Include Python.h rather than this file. */
#ifndef PYERR_MACROS_TEXT_H
#define PYERR_MACROS_TEXT_H

#define PyBytes_Check(object) PyType_HasFeature(Py_TYPE(object), Py_TPFLAGS_BYTES_SUBCLASS)
#define PyBytes_CheckExact(object) Py_IS_TYPE(object, &PyBytes_Type)
#define PyBytes_GET_SIZE(bytes) Py_SIZE(bytes)

static inline char *PyBytes_AS_STRING(PyObject *bytes) {
    return ((PyBytesObject *)bytes)->ob_sval;
}
#define PyBytes_AS_STRING(bytes) PyBytes_AS_STRING(_PyObject_CAST(bytes))

typedef wchar_t Py_UNICODE;
#define Py_UNICODE_SIZE SIZEOF_WCHAR_T
#define Py_UNICODE_REPLACEMENT_CHARACTER ((Py_UCS4)0xFFFD)

#define _PyASCIIObject_CAST(string) ((PyASCIIObject *)(string))
#define PyUnicode_Check(object) PyType_HasFeature(Py_TYPE(object), Py_TPFLAGS_UNICODE_SUBCLASS)
#define PyUnicode_CheckExact(object) Py_IS_TYPE(object, &PyUnicode_Type)
#define PyUnicode_GET_LENGTH(string) (_PyASCIIObject_CAST(string)->length)
#define PyUnicode_KIND(string) ((int)_PyASCIIObject_CAST(string)->state.kind)
#define PyUnicode_CHECK_INTERNED(string) ((unsigned)_PyASCIIObject_CAST(string)->state.interned)
#define PyUnicode_IS_ASCII(string) ((unsigned)_PyASCIIObject_CAST(string)->state.ascii)
#define PyUnicode_IS_COMPACT(string) ((unsigned)_PyASCIIObject_CAST(string)->state.compact)

#define SSTATE_NOT_INTERNED 0
#define SSTATE_INTERNED_MORTAL 1
#define SSTATE_INTERNED_IMMORTAL 2
#define SSTATE_INTERNED_IMMORTAL_STATIC 3

static inline int PyUnicode_IS_COMPACT_ASCII(PyObject *string) {
    return PyUnicode_IS_COMPACT(string) && PyUnicode_IS_ASCII(string);
}
#define PyUnicode_IS_COMPACT_ASCII(string) PyUnicode_IS_COMPACT_ASCII(_PyObject_CAST(string))

/* Every string is ready. */
static inline int PyUnicode_READY(PyObject *Py_UNUSED(string)) {
    return 0;
}
#define PyUnicode_READY(string) PyUnicode_READY(_PyObject_CAST(string))
#define PyUnicode_IS_READY(string) (PyUnicode_READY(string) == 0)

static inline void *_PyUnicode_DATA(PyObject *string) {
    if (!PyUnicode_IS_COMPACT(string)) {
        return ((PyUnicodeObject *)string)->data.any;
    }
    size_t header = PyUnicode_IS_ASCII(string) ? sizeof(PyASCIIObject) : sizeof(PyCompactUnicodeObject);
    return (char *)string + header;
}
#define PyUnicode_DATA(string) _PyUnicode_DATA(_PyObject_CAST(string))
#define PyUnicode_1BYTE_DATA(string) _Py_STATIC_CAST(Py_UCS1 *, PyUnicode_DATA(string))
#define PyUnicode_2BYTE_DATA(string) _Py_STATIC_CAST(Py_UCS2 *, PyUnicode_DATA(string))
#define PyUnicode_4BYTE_DATA(string) _Py_STATIC_CAST(Py_UCS4 *, PyUnicode_DATA(string))

static inline Py_UCS4 PyUnicode_READ(int kind, const void *data, Py_ssize_t index) {
    switch (kind) {
    case PyUnicode_1BYTE_KIND: return _Py_STATIC_CAST(const Py_UCS1 *, data)[index];
    case PyUnicode_2BYTE_KIND: return _Py_STATIC_CAST(const Py_UCS2 *, data)[index];
    default: return _Py_STATIC_CAST(const Py_UCS4 *, data)[index];
    }
}
#define PyUnicode_READ(kind, data, index) PyUnicode_READ((int)(kind), (data), (index))

static inline void PyUnicode_WRITE(int kind, void *data, Py_ssize_t index, Py_UCS4 character) {
    switch (kind) {
    case PyUnicode_1BYTE_KIND: _Py_STATIC_CAST(Py_UCS1 *, data)[index] = (Py_UCS1)character; break;
    case PyUnicode_2BYTE_KIND: _Py_STATIC_CAST(Py_UCS2 *, data)[index] = (Py_UCS2)character; break;
    default: _Py_STATIC_CAST(Py_UCS4 *, data)[index] = character;
    }
}
#define PyUnicode_WRITE(kind, data, index, character) \
    PyUnicode_WRITE((int)(kind), (void *)(data), (index), (Py_UCS4)(character))

static inline Py_UCS4 PyUnicode_READ_CHAR(PyObject *string, Py_ssize_t index) {
    return PyUnicode_READ(PyUnicode_KIND(string), PyUnicode_DATA(string), index);
}
#define PyUnicode_READ_CHAR(string, index) PyUnicode_READ_CHAR(_PyObject_CAST(string), (index))

static inline Py_UCS4 PyUnicode_MAX_CHAR_VALUE(PyObject *string) {
    switch (PyUnicode_KIND(string)) {
    case PyUnicode_1BYTE_KIND: return PyUnicode_IS_ASCII(string) ? 0x7F : 0xFF;
    case PyUnicode_2BYTE_KIND: return 0xFFFF;
    default: return 0x10FFFF;
    }
}
#define PyUnicode_MAX_CHAR_VALUE(string) PyUnicode_MAX_CHAR_VALUE(_PyObject_CAST(string))

static inline int Py_UNICODE_IS_SURROGATE(Py_UCS4 character) {
    return character >> 11 == 0xD800 >> 11;
}

static inline int Py_UNICODE_IS_HIGH_SURROGATE(Py_UCS4 character) {
    return character >> 10 == 0xD800 >> 10;
}

static inline int Py_UNICODE_IS_LOW_SURROGATE(Py_UCS4 character) {
    return character >> 10 == 0xDC00 >> 10;
}

static inline Py_UCS4 Py_UNICODE_HIGH_SURROGATE(Py_UCS4 character) {
    return 0xD800 + (character - 0x10000) / 0x400;
}

static inline Py_UCS4 Py_UNICODE_LOW_SURROGATE(Py_UCS4 character) {
    return 0xDC00 + character % 0x400;
}

static inline Py_UCS4 Py_UNICODE_JOIN_SURROGATES(Py_UCS4 high, Py_UCS4 low) {
    return 0x10000 + high % 0x400 * 0x400 + low % 0x400;
}

/* The classes of ASCII characters, whatever the locale. */
#define PY_CTF_ALPHA (PY_CTF_LOWER | PY_CTF_UPPER)
#define PY_CTF_ALNUM (PY_CTF_ALPHA | PY_CTF_DIGIT)
#define Py_ISLOWER(character) (_Py_ctype_table[Py_CHARMASK(character)] & PY_CTF_LOWER)
#define Py_ISUPPER(character) (_Py_ctype_table[Py_CHARMASK(character)] & PY_CTF_UPPER)
#define Py_ISALPHA(character) (_Py_ctype_table[Py_CHARMASK(character)] & PY_CTF_ALPHA)
#define Py_ISDIGIT(character) (_Py_ctype_table[Py_CHARMASK(character)] & PY_CTF_DIGIT)
#define Py_ISXDIGIT(character) (_Py_ctype_table[Py_CHARMASK(character)] & PY_CTF_XDIGIT)
#define Py_ISALNUM(character) (_Py_ctype_table[Py_CHARMASK(character)] & PY_CTF_ALNUM)
#define Py_ISSPACE(character) (_Py_ctype_table[Py_CHARMASK(character)] & PY_CTF_SPACE)
#define Py_TOLOWER(character) (_Py_ctype_tolower[Py_CHARMASK(character)])
#define Py_TOUPPER(character) (_Py_ctype_toupper[Py_CHARMASK(character)])

#define Py_UNICODE_ISLOWER(character) _PyUnicode_IsLowercase(character)
#define Py_UNICODE_ISUPPER(character) _PyUnicode_IsUppercase(character)
#define Py_UNICODE_ISTITLE(character) _PyUnicode_IsTitlecase(character)
#define Py_UNICODE_ISLINEBREAK(character) _PyUnicode_IsLinebreak(character)
#define Py_UNICODE_ISDECIMAL(character) _PyUnicode_IsDecimalDigit(character)
#define Py_UNICODE_ISDIGIT(character) _PyUnicode_IsDigit(character)
#define Py_UNICODE_ISNUMERIC(character) _PyUnicode_IsNumeric(character)
#define Py_UNICODE_ISPRINTABLE(character) _PyUnicode_IsPrintable(character)
#define Py_UNICODE_ISALPHA(character) _PyUnicode_IsAlpha(character)
#define Py_UNICODE_TOLOWER(character) _PyUnicode_ToLowercase(character)
#define Py_UNICODE_TOUPPER(character) _PyUnicode_ToUppercase(character)
#define Py_UNICODE_TOTITLE(character) _PyUnicode_ToTitlecase(character)
#define Py_UNICODE_TODECIMAL(character) _PyUnicode_ToDecimalDigit(character)
#define Py_UNICODE_TODIGIT(character) _PyUnicode_ToDigit(character)

static inline int Py_UNICODE_ISSPACE(Py_UCS4 character) {
    return character < sizeof _Py_ascii_whitespace ? _Py_ascii_whitespace[character] : _PyUnicode_IsWhitespace(character);
}

static inline int Py_UNICODE_ISALNUM(Py_UCS4 character) {
    return Py_UNICODE_ISALPHA(character) || Py_UNICODE_ISNUMERIC(character);
}

#define PyOS_stricmp PyOS_mystricmp
#define PyOS_strnicmp PyOS_mystrnicmp

static inline int _PyUnicodeWriter_Prepare(_PyUnicodeWriter *writer, Py_ssize_t count, Py_UCS4 greatest) {
    return count == 0 ? 0 : _PyUnicodeWriter_PrepareInternal(writer, count, greatest);
}

static inline int _PyUnicodeWriter_PrepareKind(_PyUnicodeWriter *writer, int kind) {
    return writer->kind < kind ? _PyUnicodeWriter_PrepareKindInternal(writer, kind) : 0;
}

#define PyByteArray_Check(object) PyObject_TypeCheck(object, &PyByteArray_Type)
#define PyByteArray_CheckExact(object) Py_IS_TYPE(object, &PyByteArray_Type)
#define PyByteArray_GET_SIZE(array) Py_SIZE(array)
#define PyByteArray_AS_STRING(array) PyByteArray_AsString(_PyObject_CAST(array))

#define PyMemoryView_Check(object) Py_IS_TYPE(object, &PyMemoryView_Type)
#define PyMemoryView_GET_BUFFER(memory) (&((PyMemoryViewObject *)(memory))->view)
#define PyMemoryView_GET_BASE(memory) (PyMemoryView_GET_BUFFER(memory)->obj)

#endif
