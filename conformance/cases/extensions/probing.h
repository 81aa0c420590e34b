/* Calling into an extension: chosen calls, and every variation of a good call that one wrong argument makes. */
/* Not on 3.13 or 3.15: the pinned wheels are built for 3.14 */
#pragma once
#include "case.h"

/* Shows and releases a result, with the items of an iterator. */
static inline void show_result(PyObject *result) {
    if (result && PyIter_Check(result)) {
        Py_SETREF(result, PySequence_List(result));
    }
    case_take("", result);
}

static inline void print_repr_of(PyObject *object) {
    PyObject *repr = must(PyObject_ASCII(object));
    printf("%.200s", PyUnicode_AsUTF8(repr));
    Py_DECREF(repr);
}

/* Calls a function or method, and releases the arguments. */
static inline void attempt(PyObject *owner, const char *name, PyObject *arguments, PyObject *keywords) {
    PyObject *function = must(PyObject_GetAttrString(owner, name));
    fputs(name, stdout);
    print_repr_of(arguments);
    if (keywords) {
        print_repr_of(keywords);
    }
    show_result(PyObject_Call(function, arguments, keywords));
    Py_DECREF(function);
    Py_DECREF(arguments);
    Py_XDECREF(keywords);
}

/* The arguments are a format for Py_BuildValue, without its parentheses, and the values. */
#define TRY(owner, name, format, ...) attempt(owner, name, build("(" format ")", ##__VA_ARGS__), NULL)
#define method(owner, name, format, ...) must(PyObject_CallMethod(owner, name, "(" format ")", ##__VA_ARGS__))
#define text(utf8) must(PyUnicode_DecodeUTF8(utf8, sizeof(utf8) - 1, "surrogatepass"))
#define big(digits) must(PyLong_FromString(digits, NULL, 0))

static inline PyObject *instance_with(const char *name, PyType_Slot *slots) {
    PyType_Spec spec = {.name = name, .basicsize = sizeof(PyObject), .slots = slots};
    PyObject *type = must(PyType_FromSpec(&spec)), *instance = must(PyObject_CallNoArgs(type));
    Py_DECREF(type);
    return instance;
}

static inline PyObject *give_one(PyObject *Py_UNUSED(self)) {
    return PyLong_FromLong(1);
}

static inline PyObject *refuse(PyObject *Py_UNUSED(self)) {
    return PyErr_Format(PyExc_RuntimeError, "refused");
}

static inline int refuse_truth(PyObject *self) {
    return refuse(self) ? 0 : -1;
}

/* An object whose conversions all fail. */
static inline PyObject *obstinate(void) {
    return instance_with("probe.Obstinate", (PyType_Slot[]){
        {Py_nb_index, refuse}, {Py_nb_float, refuse}, {Py_nb_bool, refuse_truth}, {Py_tp_iter, refuse}, {0, NULL}});
}

/* A callable that runs a C function on its tuple of arguments. */
#define callback(function) ({ \
    static PyMethodDef definition = {#function, function, METH_VARARGS, NULL}; \
    must(PyCFunction_New(&definition, NULL)); \
})

static inline PyObject *echo(PyObject *Py_UNUSED(self), PyObject *arguments) {
    return Py_NewRef(arguments);
}

static inline PyObject *fail(PyObject *self, PyObject *Py_UNUSED(arguments)) {
    return refuse(self);
}

/* An object that has these attributes, which are a format for a dict and its values. */
#define having(format, ...) with_attributes(PyModule_New("holder"), build("{" format "}", ##__VA_ARGS__))

static inline PyObject *with_attributes(PyObject *module, PyObject *attributes) {
    PyDict_Update(PyModule_GetDict(module), attributes);
    Py_DECREF(attributes);
    return module;
}

/* Registers a module in place of one that is written in Python. */
#define STAND_IN(name, format, ...) with_attributes(PyImport_AddModule(name), build("{" format "}", ##__VA_ARGS__))

/* Imports an extension, and lists its attributes. */
static inline PyObject *load(const char *name) {
    PyObject *module = must(PyImport_ImportModule(name));
    TAKE(PyDict_Keys(PyModule_GetDict(module)));
    ATTR(module, "__name__");
    return module;
}

/* One value of every kind that a caller might pass by mistake. */
static inline PyObject *awkward_values(void) {
    return build("[OOiiiNNNdssNyyN[][ii](s){}{si}NNNO]", Py_None, Py_True, 0, -1, 300, big("0x4000000000000000"),
                 big("0x10000000000000000"), big("-0x10000000000000000"), 1.5, "", "t\xc3\xa9xt", text("\xed\xa0\x80\0"), "",
                 "\xff\x01", PyByteArray_FromStringAndSize("10", 2), 1, 0, "x", "k", 1, PySlice_New(NULL, NULL, NULL),
                 instance_with("probe.One", (PyType_Slot[]){{Py_nb_index, give_one}, {0, NULL}}), obstinate(), PyExc_KeyError);
}

/* A case may set these: one makes the object that each variation is tried on, and one picks out the
 * variations that would make the extension crash, hang or read stray memory on any Python. */
static PyObject *(*fresh_owner)(void);
static int (*is_fatal)(const char *name, Py_ssize_t position, PyObject *value);

static inline void attempt_afresh(PyObject *owner, const char *name, PyObject *arguments, PyObject *keywords) {
    PyObject *fresh = owner ? NULL : fresh_owner();
    attempt(owner ? owner : fresh, name, arguments, keywords);
    if (fresh) {
        case_take("  leaves", fresh);
    }
}

/* Makes a good call, then cuts it short, overfills it, and swaps each argument for each awkward value.
 * Any reference that this leaks or loses shows in the counts at the end. */
static inline void vary(PyObject *owner, const char *name, PyObject *good) {
    Py_ssize_t count = PyList_GET_SIZE(good);
    for (Py_ssize_t kept = count; kept >= 0; kept--) {
        PyObject *start = must(PyList_GetSlice(good, 0, kept));
        attempt_afresh(owner, name, PyList_AsTuple(start), NULL);
        Py_DECREF(start);
    }
    attempt_afresh(owner, name, PyList_AsTuple(good), build("{si}", "unheard_of", 1));
    PyObject *values = awkward_values();
    for (Py_ssize_t position = 0; position <= count; position++) {
        for (Py_ssize_t i = 0; i < (position < count ? PyList_GET_SIZE(values) : 1); i++) {
            PyObject *varied = must(PySequence_List(good)), *value = must(PyList_GetSlice(values, i, i + 1));
            PyList_SetSlice(varied, position, position + 1, value);
            if (!is_fatal || !is_fatal(name, position, PyList_GET_ITEM(values, i))) {
                attempt_afresh(owner, name, PyList_AsTuple(varied), NULL);
            }
            Py_DECREF(value);
            Py_DECREF(varied);
        }
    }
    fputs("references:", stdout);
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(values); i++) {
        printf(" %zd", Py_REFCNT(PyList_GET_ITEM(values, i)));
    }
    putchar('\n');
    Py_DECREF(values);
    Py_DECREF(good);
}

/* With no owner, each call is made on a new object from fresh_owner(), which is shown afterwards. */
#define VARY(owner, name, format, ...) vary(owner, name, build("[" format "]", ##__VA_ARGS__))

/* Passes a keyword with each awkward value, after some good positional arguments. */
static inline void vary_keywords(PyObject *owner, const char *name, PyObject *good, const char *const *keywords) {
    PyObject *values = awkward_values();
    for (; *keywords; keywords++) {
        for (Py_ssize_t i = 0; i < PyList_GET_SIZE(values); i++) {
            if (!is_fatal || !is_fatal(*keywords, -1, PyList_GET_ITEM(values, i))) {
                attempt_afresh(owner, name, Py_NewRef(good), build("{sO}", *keywords, PyList_GET_ITEM(values, i)));
            }
        }
    }
    Py_DECREF(values);
    Py_DECREF(good);
}

#define VARY_KEYWORDS(owner, name, good, ...) vary_keywords(owner, name, good, (const char *[]){__VA_ARGS__, NULL})
#define EACH(name, ...) for (const char **each_ = (const char *[]){__VA_ARGS__, NULL}, *name; (name = *each_); each_++)
