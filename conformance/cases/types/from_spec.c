/* PyType_FromSpec builds a heap class, whose slots PyType_GetSlot reads back. */
#include "classes.h"

typedef struct {
    PyObject_HEAD
    PyObject *dict;
} Thing;

static PyObject *negative(PyObject *self) { return Py_NewRef(self); }

void run(void) {
    PyMemberDef members[] = {{"__dictoffset__", Py_T_PYSSIZET, offsetof(Thing, dict), Py_READONLY, NULL}, {0}};
    static PyGetSetDef getset[] = {{"__dict__", PyObject_GenericGetDict, PyObject_GenericSetDict, NULL, NULL}, {0}};
    PyType_Slot slots[] = {{Py_tp_doc, "Thing()\n--\n\nA thing."}, {Py_nb_negative, negative}, {Py_tp_members, members},
                           {Py_tp_getset, getset}, {Py_tp_iter, PyObject_SelfIter}, {0, NULL}};
    PyType_Spec spec = {"app.parts.Thing", sizeof(Thing), 0, Py_TPFLAGS_BASETYPE, slots};
    PyTypeObject *class = (PyTypeObject *)must(PyType_FromSpec(&spec));
    show_layout(class);
    REFS(class);
    ATTR(class, "__dict__");
    ATTR(class, "__name__");
    ATTR(class, "__text_signature__");
    STATUS(PyType_GetSlot(class, Py_nb_negative) == (void *)negative);
    SLOT_IS(PyType_GetSlot(class, Py_tp_alloc), PyType_GenericAlloc);
    STATUS(PyType_GetSlot(&PyBaseObject_Type, Py_nb_add) == NULL);
    STATUS(PyType_GetSlot(class, 0) == NULL);
    STATUS(PyType_GetSlot(class, 1000) == NULL);
    PyObject *thing = call(class, NULL), *dict = build("{si}", "a", 1);
    TAKE(method(thing, "__neg__", NULL));
    TAKE(method(thing, "__iter__", NULL));
    TAKE(PyObject_CallOneArg((PyObject *)class, Py_None));
    STATUS(set(thing, "__dict__", dict));
    STATUS(set(thing, "__dict__", Py_None));
    STATUS(set(thing, "__dict__", NULL));
    ATTR(thing, "a");
    STATUS(set(thing, "__dict__", dict));
#if PY_MINOR_VERSION >= 14 /* PyType_Freeze is new in 3.14. */
    STATUS(PyType_Freeze(class));
#endif
    STATUS(set(class, "a", Py_None));
    Py_CLEAR(((Thing *)thing)->dict);
    Py_DECREF(thing);
    Py_DECREF(dict);
    Py_DECREF(class);
}
