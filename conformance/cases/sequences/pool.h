/* What the steps of a generated sequence are written with. The cases here began as such sequences. */
#include "classes.h"
#include "observe.h"
#include "texts.h"

extern void _PyErr_SetKeyError(PyObject *key);
extern void _PyErr_FormatNote(const char *format, ...);
extern PyObject *_PyErr_FormatFromCause(PyObject *class, const char *format, ...);
extern void _PyTraceback_Add(const char *function, const char *file, int line);

/* Most of the API outside error handling may only be called while no error is set. */
static inline int idle(void) {
    return !PyErr_Occurred();
}

static inline int is_heap(PyObject *class) {
    return PyType_HasFeature((PyTypeObject *)class, Py_TPFLAGS_HEAPTYPE);
}

/* libpython recycles these without resetting __suppress_context__, so a cause would outlast its error. */
static inline int is_recycled(PyObject *error) {
    return Py_IS_TYPE(error, (PyTypeObject *)PyExc_MemoryError);
}

/* Python code shows a warning in libpython, so an error from its __str__ would carry that code's frames. */
static inline int has_plain_str(PyObject *category) {
    return !category || ((PyTypeObject *)category)->tp_str == ((PyTypeObject *)PyExc_Exception)->tp_str;
}

/* Any other triple makes PyErr_Restore call the class, which it does without clearing the indicator. */
static inline int triple_is_built(void) {
    return triple_value && (PyObject *)Py_TYPE(triple_value) == triple_class;
}

static inline void collect(void) {
    is_collecting = 1;
    PyGC_Enable();
    PyGC_Collect();
    PyGC_Disable();
    is_collecting = 0;
}

/* Sets an attribute to a new reference, and releases that. */
static inline void set_new(PyObject *object, const char *name, PyObject *owned) {
    PyObject_SetAttrString(object, name, owned);
    Py_DECREF(owned);
}

/* Calls a function that fills the triple. */
static inline void fill_triple(void (*fill)(PyObject **, PyObject **, PyObject **)) {
    set_triple(NULL, NULL, NULL);
    fill(&triple_class, &triple_value, &triple_traceback);
}

static inline void filter_warnings(const char *action, PyObject *category) {
    PyObject *warnings = must(PyImport_ImportModule("warnings"));
    Py_DECREF(must(PyObject_CallMethod(warnings, "simplefilter", "sO", action, category)));
    Py_DECREF(warnings);
}

static inline void reset_warnings(void) {
    PyObject *warnings = must(PyImport_AddModuleRef("warnings"));
    Py_DECREF(must(PyObject_CallMethod(warnings, "resetwarnings", NULL)));
    Py_DECREF(warnings);
}

/* Once in a process. With the collector off, it runs only where a step asks. */
static inline void prepare_process(void) {
    PyGC_Disable();
    Py_DECREF(must(PyImport_ImportModule("warnings")));
    reset_warnings();
}

static inline void fill_pool(void) {
    class_a = Py_NewRef(PyExc_RuntimeError);
    class_b = Py_NewRef(PyExc_LookupError);
    class_c = Py_NewRef(PyExc_UserWarning);
    error_a = call(PyExc_ValueError, "s", "first");
    error_b = call(PyExc_KeyError, "s", "second");
    error_c = must(PyObject_CallNoArgs(PyExc_OSError));
    value_a = build("[i]", 1);
    value_b = build("s", "some text");
    holder = build("(OO)", error_a, error_b);
    traceback_or_none = Py_None;
    registry = must(PyDict_New());
}

static inline void clear_until_idle(void) {
    while (!idle()) {
        PyErr_Clear();
    }
}

/* Prints everything, and then leaves the process as the next sequence expects it. */
static inline void empty_pool(void) {
    observe_everything();
    clear_until_idle();
    PyErr_SetHandledException(NULL);
    EACH_VARIABLE(i) {
        clear_until_idle();
        Py_CLEAR(*variables[i].place);
    }
    clear_until_idle();
    is_collecting = 1;
    if (PySys_GetObject("last_exc")) {
        const char *names[] = {"last_exc", "last_type", "last_value", "last_traceback"};
        for (int i = 0; i < 4; i++) {
            PySys_SetObject(names[i], NULL);
        }
    }
    reset_warnings();
    Py_CLEAR(calling_metaclass);
    Py_CLEAR(denying_metaclass);
    collect();
}
