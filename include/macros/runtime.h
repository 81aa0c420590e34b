/* Memory and threads. Include Python.h rather than this file. */
#ifndef PYERR_MACROS_RUNTIME_H
#define PYERR_MACROS_RUNTIME_H

/* These give NULL when the size in bytes would not fit a Py_ssize_t. */
#define PYERR_FITS(type, count) ((size_t)(count) <= PY_SSIZE_T_MAX / sizeof(type))
#define PyMem_New(type, count) \
    (PYERR_FITS(type, count) ? (type *)PyMem_Malloc((count) * sizeof(type)) : _Py_NULL)
#define PyMem_Resize(block, type, count)                                                       \
    ((block) = PYERR_FITS(type, count) ? (type *)PyMem_Realloc((block), (count) * sizeof(type)) \
                                       : _Py_NULL)
#define PyMem_NEW PyMem_New
#define PyMem_RESIZE PyMem_Resize
#define PyMem_MALLOC PyMem_Malloc
#define PyMem_REALLOC PyMem_Realloc
#define PyMem_FREE PyMem_Free
#define PyMem_Del PyMem_Free
#define PyMem_DEL PyMem_Free

#define PyThreadState_GET() PyThreadState_Get()

#define Py_UNBLOCK_THREADS _save = PyEval_SaveThread();
#define Py_BLOCK_THREADS PyEval_RestoreThread(_save);
#define Py_BEGIN_ALLOW_THREADS { PyThreadState *_save; Py_UNBLOCK_THREADS
#define Py_END_ALLOW_THREADS Py_BLOCK_THREADS }

/* The global lock already guards every object. */
#define Py_BEGIN_CRITICAL_SECTION(object) {
#define Py_BEGIN_CRITICAL_SECTION_MUTEX(mutex) {
#define Py_END_CRITICAL_SECTION() }
#define Py_BEGIN_CRITICAL_SECTION2(first, second) {
#define Py_BEGIN_CRITICAL_SECTION2_MUTEX(first, second) {
#define Py_END_CRITICAL_SECTION2() }

#define PY_HAVE_THREAD_NATIVE_ID
#define PY_TIMEOUT_T long long
#define PYTHREAD_INVALID_THREAD_ID ((unsigned long)-1)
#define Py_tss_NEEDS_INIT {0}

#endif
