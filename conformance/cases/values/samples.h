/* Objects to try the value functions on, and a loop over them. */
#ifndef SAMPLES_H
#define SAMPLES_H

#include "case.h"

/* Runs its body with `item` set to each item of a tuple, which it then releases. */
#define EACH(item, owned_tuple)                                                                      \
    for (PyObject *item##_all = (owned_tuple), **item##_at = ((PyTupleObject *)item##_all)->ob_item, \
                  **item##_end = item##_at + PyTuple_GET_SIZE(item##_all), *item;                    \
         item##_at < item##_end ? (item = *item##_at++, 1) : (Py_DECREF(item##_all), 0);)

#define METHOD(object, ...) PyObject_CallMethod(object, __VA_ARGS__)
#define CONSTRUCT(type, ...) PyObject_CallFunction((PyObject *)&type, __VA_ARGS__)
#define SHOW_DOUBLE(value) do { printf("%a from ", (double)(value)); case_done(#value); } while (0)

/* A new class, with the slots given as {id, function} pairs. */
#define CLASS(name, base, ...) new_class(name, base, (PyType_Slot[]){__VA_ARGS__ __VA_OPT__(,) {0, NULL}})

static inline PyObject *new_class(const char *name, PyTypeObject *base, PyType_Slot *slots) {
    PyType_Spec spec = {name, 0, 0, Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE, slots};
    return must(PyType_FromSpecWithBases(&spec, (PyObject *)base));
}

/* An instance of a new subclass of `base`, made from `value`, which it releases. */
static inline PyObject *subclassed(PyTypeObject *base, PyObject *value) {
    PyObject *class = CLASS("samples.Sub", base);
    PyObject *instance = call(class, "(N)", value);
    Py_DECREF(class);
    return instance;
}

static inline PyObject *integer(const char *text) {
    return must(PyLong_FromString(text, NULL, 0));
}

typedef struct {
    PyObject_HEAD
    PyObject *answer;
} Answering;

/* Returns the object's answer, or raises it if it is an exception class. */
static inline PyObject *give_answer(PyObject *self) {
    PyObject *answer = ((Answering *)self)->answer;
    return PyExceptionClass_Check(answer) ? PyErr_Format(answer, "from the slot") : Py_NewRef(answer);
}

static inline PyObject *answering_repr(PyObject *self) {
    return PyUnicode_FromFormat("%s(%R)", Py_TYPE(self)->tp_name, ((Answering *)self)->answer);
}

static inline void answering_dealloc(PyObject *self) {
    PyTypeObject *class = Py_TYPE(self);
    Py_DECREF(((Answering *)self)->answer);
    class->tp_free(self);
    Py_DECREF(class);
}

/* An object whose one slot is `function`, which can reach `answer` through give_answer. */
static inline PyObject *with_slot(const char *name, int slot, void *function, PyObject *answer) {
    PyType_Slot slots[] = {{slot, function}, {Py_tp_repr, answering_repr}, {Py_tp_dealloc, answering_dealloc}, {0, NULL}};
    PyType_Spec spec = {name, sizeof(Answering), 0, Py_TPFLAGS_DEFAULT, slots};
    PyObject *class = must(PyType_FromSpec(&spec));
    PyObject *self = must(PyType_GenericAlloc((PyTypeObject *)class, 0));
    ((Answering *)self)->answer = answer;
    Py_DECREF(class);
    return self;
}

static inline PyObject *with_index(PyObject *answer) {
    return with_slot("samples.Index", Py_nb_index, give_answer, answer);
}

/* The items of the answer, a tuple; an exception class among them is raised. */
static inline PyObject *answer_item(PyObject *self, Py_ssize_t index) {
    PyObject *item = PyTuple_GetItem(((Answering *)self)->answer, index);
    return item && PyExceptionClass_Check(item) ? PyErr_Format(item, "from the item") : Py_XNewRef(item);
}

static inline PyObject *with_items(PyObject *items) {
    return with_slot("samples.Items", Py_sq_item, answer_item, items);
}

/* A letter for each of the six comparisons: yes, no, or ! for an error. */
static inline void show_every_comparison(PyObject *left, PyObject *right) {
    for (int op = Py_LT; op <= Py_GE; op++) {
        putchar("!ny"[PyObject_RichCompareBool(left, right, op) + 1]);
        PyErr_Clear();
    }
    putchar(' ');
}

/* One of each kind of object. */
static inline PyObject *assorted(void) {
    return build("(OOidsy(ii)[ii]{si}NNN)", Py_None, Py_True, 7, 2.5, "ab", "12", 1, 2, 3, 4, "k", 5,
                 with_index(build("i", 1)), with_items(build("(ii)", 8, 9)),
                 with_items(build("(iO)", 8, PyExc_RuntimeError)));
}

/* Integers on each side of the limits of C's types, then things that only resemble integers. */
static inline PyObject *edge_integers(void) {
    return build("(iiiNNNNNNNNNNNNOdsNNNNN)", 0, -1, 1 << 30, integer("0x7fffffff"), integer("0x80000000"),
                 integer("-0x80000000"), integer("-0x80000001"), integer("0x100000000"),
                 integer("0x7fffffffffffffff"), integer("0x8000000000000000"), integer("-0x8000000000000000"),
                 integer("-0x8000000000000001"), integer("0xffffffffffffffff"), integer("0x10000000000000000"),
                 integer("-0x1234567890abcdef1234567890abcdef"), Py_True, 1.5, "1", with_index(build("i", -9)),
                 with_index(integer("0x10000000000000001")), with_index(build("s", "no")),
                 with_index(Py_NewRef(PyExc_RuntimeError)), subclassed(&PyLong_Type, build("i", 300)));
}

#endif
