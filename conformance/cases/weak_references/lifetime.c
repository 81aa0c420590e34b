/* A reference holds no count, and dies before the callbacks run, the newest first. */
#include "weak.h"

void run(void) {
    PyObject *thing = call(class_from(&PyBaseObject_Type), NULL), *found;
    ATTR(thing, "__weakref__");
    PyObject *first = callback("first");
    PyObject *told = keep(PyWeakref_NewRef(thing, first)), *proxy = keep(PyWeakref_NewProxy(thing, NULL));
    PyObject *plain = keep(PyWeakref_NewRef(thing, NULL));
    keep(PyWeakref_NewRef(thing, callback("failing")));
    Py_DECREF(must(PyWeakref_NewRef(thing, callback("released early"))));
    keep(PyWeakref_NewProxy(thing, callback("last")));
    STATUS(keep(PyWeakref_NewRef(thing, Py_None)) == plain && keep(PyWeakref_NewProxy(thing, Py_None)) == proxy);
    STATUS(keep(PyObject_GetAttrString(thing, "__weakref__")) == plain);
    STATUS(PyWeakref_CheckRefExact(plain) && PyWeakref_CheckProxy(proxy) && !PyWeakref_Check(thing));
    REFS(thing);
    REFS(first);
    SHOW(told);
    ATTR(told, "__callback__");
    STATUS(PyWeakref_GetRef(proxy, &found));
    TAKE(found);
    TAKE(PyObject_CallNoArgs(plain));
    STATUS(PyObject_Hash(plain) == PyObject_Hash(thing));
    TAKE(PyObject_RichCompare(plain, told, Py_EQ));
    TAKE(PyObject_RichCompare(plain, told, Py_LT));

    PyErr_SetString(PyExc_ValueError, "kept across the callbacks");
    DO(Py_DECREF(thing));
    REFS(first);
    ATTR(told, "__callback__");
    STATUS(PyWeakref_GetRef(plain, &found));
    SHOW(found);
    TAKE(PyObject_CallNoArgs(plain));
    STATUS(PyObject_Hash(plain) != -1);
    STATUS(PyObject_Hash(told));
    TAKE(PyObject_RichCompare(plain, told, Py_NE));
    release_all();
}
