/* A spec that cannot make a class is refused with the reason. */
#include "classes.h"

void run(void) {
    PyType_Slot none[] = {{0, NULL}};
    PyMemberDef outside[] = {{"__dictoffset__", Py_T_PYSSIZET, 64, Py_READONLY, NULL}, {0}};
    PyMemberDef relative[] = {{"a", Py_T_INT, 8, Py_RELATIVE_OFFSET, NULL}, {0}};
    PyObject *mutable = subclass("Mutable", &PyBaseObject_Type), *clash = build("(OO)", PyExc_OSError, PyExc_SyntaxError);
    TAKE(from_slots(NULL, 0, 0, none, NULL));
    TAKE(from_slots("a.B", 0, 0, (PyType_Slot[]){{999, NULL}, {0, NULL}}, NULL));
    TAKE(from_slots("a.B", 0, 0, (PyType_Slot[]){{Py_tp_doc, "a"}, {Py_tp_doc, "b"}, {0, NULL}}, NULL));
    TAKE(from_slots("a.B", 0, 0, (PyType_Slot[]){{Py_tp_members, outside}, {Py_tp_members, outside}, {0, NULL}}, NULL));
    TAKE(from_slots("a.B", 32, 0, (PyType_Slot[]){{Py_tp_members, outside}, {0, NULL}}, NULL));
    TAKE(from_slots("a.B", 32, 0, (PyType_Slot[]){{Py_tp_members, relative}, {0, NULL}}, NULL));
    TAKE(from_slots("a.B", -4, 0, (PyType_Slot[]){{Py_tp_members, relative}, {0, NULL}}, NULL));
    TAKE(from_slots("a.B", 0, 0, (PyType_Slot[]){{Py_tp_base, PyExc_KeyError}, {0, NULL}}, NULL));
    TAKE(from_slots("a.B", 0, 0, none, Py_None));
    TAKE(from_slots("a.B", 0, 0, none, &PyBool_Type));
    TAKE(from_slots("a.B", 0, 0, none, clash));
    TAKE(from_slots("a.B", 16, 0, none, PyExc_Exception));
    TAKE(from_slots("a.B", -8, 0, none, &PyTuple_Type));
    TAKE(from_slots("a.B", 0, Py_TPFLAGS_HAVE_GC, none, NULL));
    TAKE(from_slots("a.B", 0, Py_TPFLAGS_IMMUTABLETYPE, none, mutable));
    TAKE(from_slots("Undotted", 0, 0, none, NULL));
    PyObject *sealed = must(from_slots("a.Sealed", 0, Py_TPFLAGS_DISALLOW_INSTANTIATION, none, NULL));
    TAKE(PyObject_CallNoArgs(sealed));
    Py_DECREF(sealed);
    Py_DECREF(mutable);
    Py_DECREF(clash);
}
