/* A capsule keeps a pointer, a name and a context, and gives the pointer only for the right name. */
#include "case.h"

static int first, second;

void run(void) {
    char same_name[] = "m.api";
    PyObject *capsule = must(PyCapsule_New(&first, "m.api", NULL));
    SHOW(capsule);
    REFS(capsule);
    STATUS(PyCapsule_CheckExact(capsule));
    STATUS(PyObject_GC_IsTracked(capsule));
    SHOW(&PyCapsule_Type);
    ATTR(&PyCapsule_Type, "__basicsize__");
    TAKE(PyObject_CallNoArgs((PyObject *)&PyCapsule_Type));

    for (int round = 0; round < 2; round++) {
        const char *names[] = {same_name, "m.ap", "", NULL};
        for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
            STATUS(PyCapsule_IsValid(capsule, names[i]));
            STATUS(PyCapsule_GetPointer(capsule, names[i]) == &first);
        }
        SHOW_TEXT(PyCapsule_GetName(capsule));
        STATUS(PyCapsule_SetName(capsule, NULL));
    }
    SHOW(capsule);

    STATUS(PyCapsule_GetContext(capsule) == NULL);
    STATUS(PyCapsule_SetContext(capsule, &second));
    STATUS(PyCapsule_GetContext(capsule) == &second);
    STATUS(PyCapsule_SetPointer(capsule, &second));
    STATUS(PyCapsule_SetPointer(capsule, NULL));
    STATUS(PyCapsule_GetPointer(capsule, NULL) == &second);
    STATUS(PyCapsule_SetName(capsule, "caf\xc3\xa9\xff"));
    SHOW(capsule);
    TAKE(PyCapsule_New(NULL, "m.api", NULL));
    Py_DECREF(capsule);
}
