/* Casts, attributes, limits and small utilities. Include Python.h rather than this file. */
#ifndef PYERR_MACROS_PORTABILITY_H
#define PYERR_MACROS_PORTABILITY_H

#ifdef __cplusplus
#define _Py_NULL nullptr
#define _Py_STATIC_CAST(type, value) static_cast<type>(value)
#define PYERR_EXTERN_C extern "C"
#define Py_BUILD_ASSERT(condition) do { static_assert((condition), #condition); } while (0)
#else
#define _Py_NULL NULL
#define _Py_STATIC_CAST(type, value) ((type)(value))
#define PYERR_EXTERN_C
#define Py_BUILD_ASSERT(condition) do { _Static_assert((condition), #condition); } while (0)
#endif
#define Py_BUILD_ASSERT_EXPR(condition) (sizeof(char[(condition) ? 1 : -1]) - 1)

#define _Py_CAST(type, value) ((type)(value))
/* A detour through this type tells the compiler that a change of signature is meant. */
#define _Py_FUNC_CAST(type, function) ((type)(void (*)(void))(function))

#define Py_GCC_ATTRIBUTE(attributes) __attribute__(attributes)
#define Py_ALIGNED(bytes) __attribute__((aligned(bytes)))
#define Py_ALWAYS_INLINE __attribute__((always_inline))
#define Py_NO_INLINE __attribute__((noinline))
#define Py_DEPRECATED(version) __attribute__((deprecated))
#define Py_UNUSED(name) _unused_##name __attribute__((unused))
#define Py_UNREACHABLE() __builtin_unreachable()
#define _Py_NO_RETURN __attribute__((noreturn))
#define _Py_FALLTHROUGH __attribute__((fallthrough))

#define Py_EXPORTED_SYMBOL __attribute__((visibility("default")))
#define Py_IMPORTED_SYMBOL Py_EXPORTED_SYMBOL
#define Py_LOCAL_SYMBOL __attribute__((visibility("hidden")))
#define PyAPI_FUNC(type) Py_EXPORTED_SYMBOL type
#define PyAPI_DATA(type) extern Py_EXPORTED_SYMBOL type
#define Py_LOCAL(type) static type
#define Py_LOCAL_INLINE(type) static inline type

typedef intptr_t Py_intptr_t;
typedef uintptr_t Py_uintptr_t;
typedef Py_ssize_t Py_ssize_clean_t;
#define PY_LONG_LONG long long
#define PY_INT32_T int32_t
#define PY_INT64_T int64_t
#define PY_UINT32_T uint32_t
#define PY_UINT64_T uint64_t
#define Py_LL(literal) literal##LL
#define Py_ULL(literal) literal##ULL

#define PY_SSIZE_T_MAX LONG_MAX
#define PY_SSIZE_T_MIN LONG_MIN
#define PY_SIZE_MAX SIZE_MAX
#define PY_LLONG_MAX LLONG_MAX
#define PY_LLONG_MIN LLONG_MIN
#define PY_ULLONG_MAX ULLONG_MAX
#define PY_FORMAT_SIZE_T "z"

#define Py_MIN(a, b) ((b) < (a) ? (b) : (a))
#define Py_MAX(a, b) ((b) < (a) ? (a) : (b))
#define Py_ABS(number) ((number) < 0 ? -(number) : (number))
#define Py_ARRAY_LENGTH(array) (sizeof(array) / sizeof((array)[0]))
#define Py_MEMBER_SIZE(type, member) sizeof(((type *)0)->member)
#define Py_CHARMASK(character) ((unsigned char)(character))
#define Py_SAFE_DOWNCAST(value, wide, narrow) _Py_STATIC_CAST(narrow, (value))
#define Py_ARITHMETIC_RIGHT_SHIFT(type, value, bits) ((value) >> (bits))
#define Py_FORCE_EXPANSION(tokens) tokens
#define PYERR_QUOTE(tokens) #tokens
#define Py_STRINGIFY(tokens) PYERR_QUOTE(tokens)
#define Py_GETENV(name) getenv(name)
#define Py_MEMCPY memcpy
#define Py_VA_COPY va_copy

#define Py_HUGE_VAL HUGE_VAL
#define Py_INFINITY ((double)INFINITY)
#define Py_NAN ((double)NAN)
#define Py_MATH_E 2.718281828459045
#define Py_MATH_PI 3.141592653589793
#define Py_MATH_TAU (2 * Py_MATH_PI)
#define Py_IS_FINITE(number) isfinite(number)
#define Py_IS_INFINITY(number) isinf(number)
#define Py_IS_NAN(number) isnan(number)

#define Py_PACK_FULL_VERSION(major, minor, micro, level, serial)                  \
    ((((major) & 0xff) << 24) | (((minor) & 0xff) << 16) | (((micro) & 0xff) << 8) \
     | (((level) & 0xf) << 4) | ((serial) & 0xf))
#define Py_PACK_VERSION(major, minor) Py_PACK_FULL_VERSION(major, minor, 0, 0, 0)

#define PyDoc_STR(text) text
#define PyDoc_VAR(name) static const char name[]
#define PyDoc_STRVAR(name, text) PyDoc_VAR(name) = text

#endif
