/* The function forms of the counting macros, which leave immortal objects alone. */
#include "case.h"

void run(void) {
    PyObject *objects[] = {build("[]"), Py_NewRef(Py_None), Py_NewRef(PyExc_ValueError)};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(objects); i++) {
        PyObject *object = objects[i];
        Py_IncRef(object);
        _Py_IncRef(object);
        SHOW_INT((Py_NewRef)(object) == object);
        SHOW_INT((Py_XNewRef)(object) == object);
        SHOW_INT((Py_REFCNT)(object));
        SHOW((Py_TYPE)(object));
        Py_DecRef(object);
        _Py_DecRef(object);
        REFS(object);
        _Py_SetRefcnt(object, 1);
        REFS(object);
        Py_DECREF(object);
    }
    Py_IncRef(NULL);
    Py_DecRef(NULL);
    SHOW((Py_XNewRef)(NULL));
}
