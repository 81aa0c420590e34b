/* PyType_Ready completes a static type from its base. */
#include "classes.h"

static PyObject *point_repr(PyObject *self) { return PyUnicode_FromFormat("a %T", self); }
static PyObject *never_equal(PyObject *Py_UNUSED(a), PyObject *Py_UNUSED(b), int Py_UNUSED(op)) { Py_RETURN_FALSE; }
static Py_ssize_t empty(PyObject *Py_UNUSED(self)) { return 0; }

static PySequenceMethods sized = {.sq_length = empty}, nothing;
static PyTypeObject Point = {PyVarObject_HEAD_INIT(NULL, 0).tp_name = "geo.shapes.Point", .tp_basicsize = 32,
                             .tp_flags = Py_TPFLAGS_BASETYPE, .tp_doc = "Point(x, y)\n--\n\nA point.", .tp_repr = point_repr,
                             .tp_as_sequence = &sized, .tp_new = PyType_GenericNew};
static PyTypeObject Pixel = {PyVarObject_HEAD_INIT(NULL, 0).tp_name = "Pixel", .tp_base = &Point, .tp_as_sequence = &nothing,
                             .tp_richcompare = never_equal};
static PyTypeObject Opaque = {PyVarObject_HEAD_INIT(NULL, 0).tp_name = "Opaque"};
static PyTypeObject Nameless = {PyVarObject_HEAD_INIT(NULL, 0).tp_name = NULL};
static PyTypeObject Untraced = {PyVarObject_HEAD_INIT(NULL, 0).tp_name = "Untraced", .tp_flags = Py_TPFLAGS_HAVE_GC};
static PyTypeObject OnHeap = {PyVarObject_HEAD_INIT(NULL, 0).tp_name = "OnHeap"};

void run(void) {
    PyTypeObject *types[] = {&Pixel, &Point, &Opaque};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(types); i++) {
        STATUS(PyType_Ready(types[i]));
        show_layout(types[i]);
        show_keys(types[i]);
        REFS(types[i]);
        SHOW(types[i]->tp_mro);
        ATTR(types[i], "__module__");
        ATTR(types[i], "__doc__");
        ATTR(types[i], "__text_signature__");
        TAKE(PyObject_CallNoArgs((PyObject *)types[i]));
        STATUS(set(types[i], "name", Py_None));
    }
    PyObject *pixel = must(PyType_GenericAlloc(&Pixel, 0));
    STATUS(PyObject_IsTrue(pixel));
    STATUS(PyObject_Hash(pixel));
    Py_DECREF(pixel);
    STATUS(PyDict_SetItemString(Point.tp_dict, "origin", Py_True));
    PyType_Modified(&Point);
    ATTR(&Pixel, "origin");
    STATUS(PyType_Ready(&Nameless));
    STATUS(PyType_Ready(&Untraced));
    OnHeap.tp_base = (PyTypeObject *)subclass("Heap", &PyBaseObject_Type);
    STATUS(PyType_Ready(&OnHeap));
    Py_DECREF(OnHeap.tp_base);
}
