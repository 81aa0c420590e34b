/* A negative size extends a base of unknown size, and a token finds that class again. */
#include "classes.h"

void run(void) {
    PyMemberDef members[] = {{"code", Py_T_INT, 4, Py_RELATIVE_OFFSET, NULL}, {0}};
    PyType_Slot slots[3] = {{Py_tp_members, members}};
#if PY_MINOR_VERSION >= 14 /* Tokens are new in 3.14. */
    slots[1] = (PyType_Slot){Py_tp_token, Py_TP_USE_SPEC};
#endif
    PyType_Spec spec = {"app.Extended", -8, 0, Py_TPFLAGS_BASETYPE, slots};
    PyTypeObject *class = (PyTypeObject *)must(PyType_FromSpecWithBases(&spec, PyExc_Exception));
    PyObject *child = subclass("Child", class), *error = call(child, NULL);
    show_layout(class);
    SHOW_INT(PyType_GetTypeDataSize(class));
    ((int *)PyObject_GetTypeData(error, class))[1] = 42;
    ATTR(error, "code");
#if PY_MINOR_VERSION >= 14 /* Tokens are new in 3.14. */
    PyTypeObject *found;
    STATUS(PyType_GetBaseByToken(Py_TYPE(error), &spec, &found));
    TAKE(found);
    STATUS(PyType_GetBaseByToken(Py_TYPE(error), slots, NULL));
    STATUS(PyType_GetBaseByToken(Py_TYPE(error), NULL, &found));
    STATUS(PyType_GetBaseByToken((PyTypeObject *)error, &spec, &found));
#endif
    Py_DECREF(error);
    Py_DECREF(child);
    Py_DECREF(class);
}
