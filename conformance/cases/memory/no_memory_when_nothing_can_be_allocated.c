/* With every allocator failing, PyErr_NoMemory still works, and any other raise becomes MemoryError. */
#include "case.h"

static PyMemAllocatorEx originals[3];

static void *no_malloc(void *context, size_t size) {
    return (void)context, (void)size, NULL;
}

static void *no_calloc(void *context, size_t count, size_t size) {
    return (void)count, no_malloc(context, size);
}

static void *no_realloc(void *context, void *block, size_t size) {
    return (void)block, no_malloc(context, size);
}

void run(void) {
    PyErr_SetString(PyExc_KeyError, "raised while there was memory");
    for (int domain = PYMEM_DOMAIN_RAW; domain <= PYMEM_DOMAIN_OBJ; domain++) {
        PyMem_GetAllocator(domain, &originals[domain]);
        PyMemAllocatorEx failing = {originals[domain].ctx, no_malloc, no_calloc, no_realloc, originals[domain].free};
        PyMem_SetAllocator(domain, &failing);
    }
    PyObject *errors[40] = {PyErr_GetRaisedException()};
    PyErr_SetString(PyExc_ValueError, "there is no memory for this message");
    PENDING();
    for (size_t i = 1; i < Py_ARRAY_LENGTH(errors); i++) {
        PyErr_NoMemory();
        errors[i] = PyErr_GetRaisedException();
    }
    for (int domain = PYMEM_DOMAIN_RAW; domain <= PYMEM_DOMAIN_OBJ; domain++) {
        PyMem_SetAllocator(domain, &originals[domain]);
    }
    for (size_t i = 0; i < Py_ARRAY_LENGTH(errors); i++) {
        TAKE(errors[i]);
    }
}
