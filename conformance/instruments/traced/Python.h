/* The Python.h of the builds that check memory: pyerr's own, with a view of what the case does. */
#ifndef PYERR_TRACED_PYTHON_H
#define PYERR_TRACED_PYTHON_H

#include_next <Python.h>
#include <fcntl.h>
#include <unistd.h>

#define SCALED(size) ((size) / 500)
#define UNTRACED __attribute__((no_sanitize_coverage))

/* The compiler calls this in every basic block of the case. Only the allocation sweep listens. */
extern void sweep_note_step(void *address) __attribute__((weak));
__attribute__((weak)) UNTRACED void __sanitizer_cov_trace_pc(void) {
    if (sweep_note_step) {
        sweep_note_step(__builtin_return_address(0));
    }
}

/* Inline, these branch on the count, so a leak in the library would look like a new path in the case. */
static inline UNTRACED void traced_release(PyObject *object) {
    Py_DECREF(object);
}
#undef Py_DECREF
#undef Py_XDECREF
#define Py_DECREF(object) traced_release(_PyObject_CAST(object))
#define Py_XDECREF(object) Py_DecRef(_PyObject_CAST(object))

/* Tells the valgrind mode which processes ended with the library stopped. */
__attribute__((destructor)) static UNTRACED void traced_note_ending(void) {
    const char *folder = getenv("PYERR_STOPPED_IN");
    if (folder && !Py_IsInitialized()) {
        char path[4096];
        snprintf(path, sizeof path, "%s/%d.stopped", folder, (int)getpid());
        close(creat(path, 0600));
    }
}

#endif
