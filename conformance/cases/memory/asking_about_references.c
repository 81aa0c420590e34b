/* An object can be asked whether it is immortal or unshared, and a dying one refuses a new reference. */
/* Not on 3.13: these functions are new in 3.14 */
#include "case.h"

static void deallocate(PyObject *self) {
    PyTypeObject *class = Py_TYPE(self);
    STATUS(PyUnstable_TryIncRef(self));
    class->tp_free(self);
    Py_DECREF(class);
}

void run(void) {
    PyType_Spec spec = {"demo.Mortal", sizeof(PyObject), 0, 0, (PyType_Slot[]){{Py_tp_dealloc, deallocate}, {0, NULL}}};
    PyObject *class = must(PyType_FromSpec(&spec)), *objects[] = {Py_None, must(PyObject_CallNoArgs(class))};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(objects); i++) {
        STATUS(PyUnstable_IsImmortal(objects[i]));
        STATUS(PyUnstable_Object_IsUniquelyReferenced(objects[i]));
        PyUnstable_EnableTryIncRef(objects[i]);
        STATUS(PyUnstable_TryIncRef(objects[i]));
        STATUS(PyUnstable_Object_IsUniquelyReferenced(objects[i]));
        Py_DECREF(objects[i]);
        Py_DECREF(objects[i]);
    }
    Py_DECREF(class);
}
