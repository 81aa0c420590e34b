/* An old program that runs long enough brings the count of an immortal object down to zero, and
   calls its deallocator. The object then becomes immortal again. */
#include "case.h"

static void release_the_last_reference(PyObject *object) {
    object->ob_refcnt = 1;
    Py_DECREF(object);
    SHOW(object);
    SHOW_INT(Py_REFCNT(object) > 1000000);
}

void run(void) {
    PyObject *shared = build("(OOOOOis())", Py_None, Py_True, Py_False, Py_Ellipsis, Py_NotImplemented, 7, "");
    for (Py_ssize_t index = 0; index < PyTuple_Size(shared); index++) {
        release_the_last_reference(PyTuple_GetItem(shared, index));
    }
    Py_DECREF(shared);
}
