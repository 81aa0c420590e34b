/* Blocks are aligned and keep their bytes as they grow; an impossible size is NULL with no error. */
#include "case.h"

typedef struct {
    void *(*allocate)(size_t);
    void *(*allocate_zeroed)(size_t, size_t);
    void *(*reallocate)(void *, size_t);
    void (*release)(void *);
} Domain;

static void exercise(Domain domain) {
    unsigned char *block = domain.allocate(0);
    int is_sound = block != NULL;
    for (size_t size = 1; size < 2000; size++) {
        block = domain.reallocate(block, size);
        block[size - 1] = (unsigned char)size;
        is_sound &= (uintptr_t)block % 16 == 0 && block[size / 2] == (unsigned char)(size / 2 + 1);
    }
    SHOW_INT(is_sound);
    SHOW_INT(domain.reallocate(block, (size_t)PY_SSIZE_T_MAX) == NULL);
    block = domain.reallocate(block, 0);
    SHOW_INT(block != NULL);
    domain.release(block);
    domain.release(NULL);

    block = domain.allocate_zeroed(3, 7);
    SHOW_INT(block[0] + block[20]);
    domain.release(block);
    SHOW_INT(domain.allocate((size_t)PY_SSIZE_T_MAX) == NULL);
    SHOW_INT(domain.allocate_zeroed(SIZE_MAX / 2, 4) == NULL);
    PENDING();
}

void run(void) {
    exercise((Domain){PyMem_RawMalloc, PyMem_RawCalloc, PyMem_RawRealloc, PyMem_RawFree});
    exercise((Domain){PyMem_Malloc, PyMem_Calloc, PyMem_Realloc, PyMem_Free});
    exercise((Domain){PyObject_Malloc, PyObject_Calloc, PyObject_Realloc, PyObject_Free});
}
