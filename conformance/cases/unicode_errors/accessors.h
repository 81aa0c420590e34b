/* The three Unicode errors, each with its family of functions. */
#include "../exception_objects/instances.h"

static const struct family {
    PyObject **class;
    PyObject *(*get_encoding)(PyObject *), *(*get_object)(PyObject *), *(*get_reason)(PyObject *);
    int (*set_reason)(PyObject *, const char *);
    int (*get_start)(PyObject *, Py_ssize_t *), (*get_end)(PyObject *, Py_ssize_t *);
    int (*set_start)(PyObject *, Py_ssize_t), (*set_end)(PyObject *, Py_ssize_t);
} FAMILIES[] = {
    {&PyExc_UnicodeDecodeError, PyUnicodeDecodeError_GetEncoding, PyUnicodeDecodeError_GetObject,
     PyUnicodeDecodeError_GetReason, PyUnicodeDecodeError_SetReason, PyUnicodeDecodeError_GetStart,
     PyUnicodeDecodeError_GetEnd, PyUnicodeDecodeError_SetStart, PyUnicodeDecodeError_SetEnd},
    {&PyExc_UnicodeEncodeError, PyUnicodeEncodeError_GetEncoding, PyUnicodeEncodeError_GetObject,
     PyUnicodeEncodeError_GetReason, PyUnicodeEncodeError_SetReason, PyUnicodeEncodeError_GetStart,
     PyUnicodeEncodeError_GetEnd, PyUnicodeEncodeError_SetStart, PyUnicodeEncodeError_SetEnd},
    {&PyExc_UnicodeTranslateError, NULL, PyUnicodeTranslateError_GetObject, PyUnicodeTranslateError_GetReason,
     PyUnicodeTranslateError_SetReason, PyUnicodeTranslateError_GetStart, PyUnicodeTranslateError_GetEnd,
     PyUnicodeTranslateError_SetStart, PyUnicodeTranslateError_SetEnd},
};

#define FOR_EACH_FAMILY(each) for (const struct family *each = FAMILIES; each < FAMILIES + 3; each++)

/* An error of this family about the second item of `text`. */
static inline PyObject *example(const struct family *family, const char *text) {
    if (!family->get_encoding) {
        return call(*family->class, "siis", text, 1, 2, "the reason");
    }
    const char *format = *family->class == PyExc_UnicodeDecodeError ? "syiis" : "ssiis";
    return call(*family->class, format, "codec", text, 1, 2, "the reason");
}

static inline void read_everything(const struct family *family, PyObject *error) {
    Py_ssize_t start = -99, end = -99;
    if (family->get_encoding) {
        TAKE(family->get_encoding(error));
    }
    TAKE(family->get_object(error));
    TAKE(family->get_reason(error));
    STATUS(family->get_start(error, &start));
    STATUS(family->get_end(error, &end));
    printf("%zd to %zd\n", start, end);
}
