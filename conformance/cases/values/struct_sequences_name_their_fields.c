/* A struct sequence is a tuple with named items and hidden fields, whether its class is static or not. */
#include "samples.h"

static void use(PyTypeObject *class, Py_ssize_t count) {
    SHOW(class);
    EACH(name, build("(ssssssss)", "__doc__", "__mro__", "__basicsize__", "__itemsize__", "__match_args__", "n_fields", "n_sequence_fields", "n_unnamed_fields")) {
        case_take(PyUnicode_AsUTF8(name), PyObject_GetAttr((PyObject *)class, name));
    }
    PyObject *list = build("[]"), *instance = must(PyStructSequence_New(class));
    STATUS(PyObject_GC_IsTracked(instance));
    SHOW(PyStructSequence_GetItem(instance, 0));
    for (Py_ssize_t i = 0; i < count; i++) {
        PyStructSequence_SetItem(instance, i, i == count - 1 ? Py_NewRef(list) : build("n", i));
    }
    SHOW(instance);
    SHOW(PyStructSequence_GET_ITEM(instance, count - 1));
    STATUS(PySequence_Size(instance));
    ATTR(instance, "x");
    ATTR(instance, "hidden");
    STATUS(PyObject_SetAttrString(instance, "x", Py_None));
    TAKE(METHOD(instance, "__reduce__", NULL));
    TAKE(METHOD(instance, "__replace__", "i", 1));
    PyObject *replace = must(PyObject_GetAttrString(instance, "__replace__"));
    EACH(changes, build("({}{si}{sisisi})", "x", 9, "x", 9, "w", 1, "v", 2)) {
        TAKE(PyObject_VectorcallDict(replace, NULL, 0, changes));
    }
    Py_DECREF(replace);
    REFS(list);
    Py_DECREF(instance);
    REFS(list);

    EACH(arguments, build("(()(i)(s)(s)(s)(s)(s)(sO)(s{si})(s{si})(s{si})(s{}i))", 1, "a", "ab", "abc", "abcd", "abcde", "ab", Py_None, "ab", "hidden", 1,
                          "ab", "x", 1, "abc", "hidden", 1, "ab", 1)) {
        SHOW(arguments);
        instance = PyObject_CallObject((PyObject *)class, arguments);
        TAKE(instance ? METHOD(instance, "__reduce__", NULL) : NULL);
        Py_XDECREF(instance);
    }
    TAKE(PyErr_NewException("demo.Derived", (PyObject *)class, NULL));
    Py_DECREF(list);
}

void run(void) {
    static PyStructSequence_Field plain[] = {{"x", "Across."}, {"y", NULL}, {0}}, hiding[] = {{"x", NULL}, {"y", NULL}, {"hidden", NULL}, {0}};
    static PyStructSequence_Field gapped[] = {{"x", NULL}, {NULL, NULL}, {"hidden", NULL}, {"last", NULL}, {0}};
    gapped[1].name = PyStructSequence_UnnamedField;
    SHOW_TEXT(PyStructSequence_UnnamedField);
    PyStructSequence_Desc descriptions[] = {{"demo.Plain", "Two numbers.", plain, 2}, {"demo.Hiding", NULL, hiding, 2}, {"demo.Gapped", NULL, gapped, 2}};
    static PyTypeObject static_types[3];
    for (int i = 0; i < 3; i++) {
        PyTypeObject *class = PyStructSequence_NewType(&descriptions[i]);
        Py_ssize_t references = Py_REFCNT(class);
        use(class, 2 + i);
        SHOW_INT(Py_REFCNT(class) - references);
        Py_DECREF(class);
        int status = PyStructSequence_InitType2(&static_types[i], &descriptions[i]);
        STATUS(status);
        if (status < 0) {
            return;
        }
        use(&static_types[i], 2 + i);
    }
    DO(PyStructSequence_InitType(&static_types[0], &descriptions[0]));
    TAKE(PyStructSequence_New(&PyTuple_Type));

    /* A cycle through a hidden field is collected. */
    PyObject *list = build("[]"), *witness = build("[]"), *instance = call(&static_types[1], "((iiO))", 1, 2, list);
    PyList_Append(list, witness);
    PyList_Append(list, instance);
    Py_DECREF(instance);
    Py_DECREF(list);
    PyGC_Collect();
    REFS(witness);
    Py_DECREF(witness);
}
