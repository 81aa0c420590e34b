/* Method, class method, static method, member and getset descriptors bind, and check their receiver. */
#include "classes.h"

static PyObject *receiver(PyObject *self, PyObject *Py_UNUSED(nothing)) { return Py_NewRef(self ? self : Py_None); }
static PyObject *get(PyObject *Py_UNUSED(self), void *closure) { return PyUnicode_FromString(closure); }

static PyMethodDef methods[] = {{"plain", receiver, METH_NOARGS, "plain($self)\n--\n\nPlain."}, {"of_class", receiver, METH_NOARGS | METH_CLASS, NULL},
                                {"alone", receiver, METH_NOARGS | METH_STATIC, NULL}, {0}};
static PyMethodDef both[] = {{"both", receiver, METH_NOARGS | METH_CLASS | METH_STATIC, NULL}, {0}};
static PyGetSetDef getset[] = {{"computed", get, NULL, "Computed.", "closure"}, {"hidden", NULL, NULL, NULL, NULL}, {0}};
static PyMemberDef members[] = {{"stored", Py_T_INT, sizeof(PyObject), 0, "Stored."}, {0}};

void run(void) {
    PyType_Slot slots[] = {{Py_tp_methods, methods}, {Py_tp_getset, getset}, {Py_tp_members, members}, {0, NULL}};
    PyObject *class = must(from_slots("app.Thing", 24, 0, slots, NULL)), *thing = call(class, NULL);
    static const char *const names[] = {"plain", "of_class", "alone", "computed", "hidden", "stored"};
    REFS(class);
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        PyObject *descriptor = PyDict_GetItemString(((PyTypeObject *)class)->tp_dict, names[i]);
        SHOW(descriptor);
        ATTR(descriptor, "__qualname__");
        if (!Py_IS_TYPE(descriptor, &PyStaticMethod_Type)) { /* Its doc is the built-in class's own. */
            ATTR(descriptor, "__doc__");
        }
        TAKE(PyObject_GetAttrString(class, names[i]));
        TAKE(PyObject_GetAttrString(thing, names[i]));
        TAKE(method(thing, names[i], NULL));
        TAKE(method(thing, names[i], "i", 1));
        TAKE(PyObject_CallNoArgs(descriptor));
        TAKE(PyObject_CallOneArg(descriptor, Py_None));
        TAKE(PyObject_CallOneArg(descriptor, PyExc_KeyError));
        TAKE(PyObject_CallFunction(descriptor, "Oi", thing, 1));
        TAKE(method(descriptor, "__get__", "i", 1));
        TAKE(method(descriptor, "__get__", "OO", Py_None, Py_None));
        STATUS(set(thing, names[i], Py_True));
    }
    TAKE(PyDescr_NewMethod((PyTypeObject *)class, methods));
    TAKE(PyDescr_NewClassMethod((PyTypeObject *)class, methods));
    TAKE(PyDescr_NewGetSet((PyTypeObject *)class, getset));
    TAKE(PyDescr_NewMember((PyTypeObject *)class, members));
    TAKE(from_slots("app.Bad", 0, 0, (PyType_Slot[]){{Py_tp_methods, both}, {0, NULL}}, NULL));
    Py_DECREF(thing);
    Py_DECREF(class);
}
