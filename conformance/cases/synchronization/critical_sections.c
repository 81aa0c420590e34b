/* With a GIL, a critical section locks nothing and takes no reference. */
#include "case.h"

void run(void) {
    PyObject *list = build("[]");
    void *room[8];

    PyCriticalSection_Begin((PyCriticalSection *)room, list);
    REFS(list);
    PyCriticalSection_End((PyCriticalSection *)room);
    PyCriticalSection2_Begin((PyCriticalSection2 *)room, list, list);
    REFS(list);
    PyCriticalSection2_End((PyCriticalSection2 *)room);

#if PY_MINOR_VERSION >= 14 /* Sections on a mutex are new in 3.14. */
    PyMutex first = {0}, second = {0};
    PyCriticalSection_BeginMutex((PyCriticalSection *)room, &first);
    SHOW_INT(PyMutex_IsLocked(&first));
    PyCriticalSection_End((PyCriticalSection *)room);
    PyCriticalSection2_BeginMutex((PyCriticalSection2 *)room, &first, &second);
    SHOW_INT(PyMutex_IsLocked(&second));
    PyCriticalSection2_End((PyCriticalSection2 *)room);

    Py_BEGIN_CRITICAL_SECTION_MUTEX(&first);
    SHOW_INT(PyMutex_IsLocked(&first));
    Py_END_CRITICAL_SECTION();
#endif
    Py_DECREF(list);
}
