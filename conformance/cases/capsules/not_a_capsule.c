/* Each function names itself when it is given NULL or another kind of object. */
#include "case.h"

void run(void) {
    PyObject *others[] = {NULL, Py_None};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(others); i++) {
        PyObject *other = others[i];
        STATUS(PyCapsule_IsValid(other, NULL));
        STATUS(PyCapsule_GetPointer(other, NULL) == NULL);
        STATUS(PyCapsule_GetName(other) == NULL);
        STATUS(PyCapsule_GetContext(other) == NULL);
        STATUS(PyCapsule_GetDestructor(other) == NULL);
        STATUS(PyCapsule_SetPointer(other, others));
        STATUS(PyCapsule_SetPointer(other, NULL));
        STATUS(PyCapsule_SetName(other, "name"));
        STATUS(PyCapsule_SetContext(other, NULL));
        STATUS(PyCapsule_SetDestructor(other, NULL));
    }
}
