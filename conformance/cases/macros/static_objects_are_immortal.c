/* PyObject_HEAD_INIT makes an immortal object, whose count the counting macros leave alone. */
#include "case.h"

static struct { PyObject_HEAD int payload; } fixed = {PyObject_HEAD_INIT(&PyBaseObject_Type) 7};
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "example"};

static void count(PyObject *object) {
#if PY_MINOR_VERSION >= 14 /* ob_flags is new in 3.14. */
    printf("flags %d, ", object->ob_flags);
#endif
    printf("count %zd", Py_REFCNT(object));
    Py_INCREF(object);
    printf(", raised %zd", Py_REFCNT(object));
    Py_SET_REFCNT(object, 5);
    printf(", set %zd", Py_REFCNT(object));
    Py_SET_REFCNT(object, 2);
    Py_DECREF(object);
    printf(", lowered %zd\n", Py_REFCNT(object));
}

void run(void) {
    PyObject *mortal = build("[]");
    count(mortal);
    count((PyObject *)&fixed);
    count((PyObject *)&definition);
    count(Py_None);
    SHOW_INT(fixed.payload);
    Py_DECREF(mortal);
}
