/* __slots__ gives a class fixed fields in place of a dict. */
#include "classes.h"

static PyObject *with_slots(void *base, PyObject *slots) {
    return new_class("Slotted", build("(O)", base), build("{sN}", "__slots__", slots));
}

void run(void) {
    PyObject *class = must(with_slots(&PyBaseObject_Type, build("(sss)", "b", "a", "__c"))), *list = build("[]");
    show_layout(class);
    show_keys(class);
    PyObject *instance = call(class, NULL);
    ATTR(instance, "a");
    STATUS(set(instance, "a", list));
    STATUS(set(instance, "other", list));
    STATUS(set(instance, "b", NULL));
    ATTR(instance, "a");
    Py_DECREF(instance);
    REFS(list);
    Py_DECREF(list);
    Py_DECREF(class);
    PyObject *specs[] = {build("()"), build("s", "one"), build("[ss]", "__dict__", "__weakref__")};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(specs); i++) {
        class = must(with_slots(&PyBaseObject_Type, specs[i]));
        show_layout(class);
        Py_DECREF(class);
    }
    TAKE(with_slots(&PyBaseObject_Type, build("i", 1)));
    TAKE(with_slots(&PyBaseObject_Type, build("(i)", 1)));
    TAKE(with_slots(&PyBaseObject_Type, build("(s)", "a b")));
    TAKE(with_slots(&PyBaseObject_Type, build("(ss)", "__weakref__", "__weakref__")));
    TAKE(with_slots(PyExc_Exception, build("(s)", "__dict__")));
    TAKE(with_slots(&PyLong_Type, build("(s)", "a")));
    TAKE(new_class("Clash", build("()"), build("{s(s)si}", "__slots__", "a", "a", 1)));
}
