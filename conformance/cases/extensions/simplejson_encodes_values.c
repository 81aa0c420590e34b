/* simplejson's encoder writes values, and adds a note to an error for each container that it was in. */
#include "simplejson.h"

/* The encoder writes the indent once for each level, however many that is. */
static int is_endless_indent(const char *name, Py_ssize_t position, PyObject *value) {
    int overflow;
    return strcmp(name, "__call__") == 0 && position == 1 && PyLong_Check(value) && PyLong_AsLongAndOverflow(value, &overflow) > INT_MAX;
}

static PyObject *give_numbers(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(arguments)) {
    return build("[i]", 1);
}

static PyObject *being_encoded;

static PyObject *add_a_key(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(arguments)) {
    PyDict_SetItemString(being_encoded, "added", Py_None);
    Py_RETURN_NONE;
}

/* An encoder with one setting replaced, no indent and no sorting. */
static PyObject *encoder_with(PyObject *module, PyObject *settings, Py_ssize_t position, PyObject *value) {
    PyObject *changed = must(PySequence_List(settings));
    PyList_SetItem(changed, 3, Py_NewRef(Py_None));
    PyList_SetItem(changed, 6, Py_NewRef(Py_False));
    PyList_SetItem(changed, position, value);
    Py_SETREF(changed, PyList_AsTuple(changed));
    return must(PyObject_CallMethod(module, "make_encoder", "N", changed));
}

void run(void) {
    PyObject *module = load_simplejson();
    is_fatal = is_endless_indent;
    EACH(name, "encode_basestring", "encode_basestring_ascii") {
        VARY(module, name, "s", "\"caf\xc3\xa9\"\n\xf0\x9f\x90\x8d");
    }
    PyObject *settings = build("[{}NNsssiii{}iiiiOsiiOi]", callback(fail), PyObject_GetAttrString(module, "encode_basestring"), " ",
                               ": ", ",", 1, 0, 0, 0, 1, 1, 53, Py_None, "utf-8", 1, 0, PyExc_ArithmeticError, 1);
    PyObject *arguments = must(PyList_AsTuple(settings));
    PyObject *encoder = must(PyObject_CallMethod(module, "make_encoder", "O", arguments));
    VARY(encoder, "__call__", "{s[idOL]s(s)}i", "z", 1, 2.5, Py_None, 1LL << 60, "a", "text", 0);
    TRY(encoder, "__call__", "{s[i{sO}]}i", "outer", 1, "inner", Py_Ellipsis, 0);
    TRY(encoder, "__call__", "[d]i", NAN, 0);
    TRY(encoder, "__call__", "[d]i", INFINITY, 0);
    TRY(encoder, "__call__", "[d]i", -INFINITY, 0);
    TRY(encoder, "__call__", "{(i)i}i", 1, 2, 0);
    TRY(encoder, "__call__", "{iidiOi}i", 1, 2, 1.5, 3, Py_None, 4, 0);
    TRY(encoder, "__call__", "Ni", having("sN", "for_json", callback(echo)), 0);
    TRY(encoder, "__call__", "Ni", having("sN", "_asdict", callback(echo)), 0);
    PyObject *cycle = build("[]");
    PyList_Append(cycle, cycle);
    TRY(encoder, "__call__", "Ni", cycle, 0);
    PyObject *odd = call(&PyType_Type, "s(O){sN}", "Odd", &PyDict_Type, "items", callback(give_numbers));
    TRY(encoder, "__call__", "Ni", call(odd, "({si})", "a", 1), 0);
    Py_DECREF(odd);

    Py_SETREF(encoder, encoder_with(module, settings, 2, callback(echo)));
    TRY(encoder, "__call__", "[s]i", "text", 0);
    Py_SETREF(encoder, encoder_with(module, settings, 1, callback(add_a_key)));
    being_encoded = build("{sOsi}", "a", Py_Ellipsis, "b", 1);
    TRY(encoder, "__call__", "Ni", being_encoded, 0);
    Py_SETREF(encoder, encoder_with(module, settings, 0, Py_NewRef(Py_None)));
    cycle = build("[]");
    PyList_Append(cycle, cycle);
    run_out_of_stack(encoder, cycle);
    vary(module, "make_encoder", settings);
    Py_DECREF(encoder);
    Py_DECREF(arguments);
    Py_DECREF(module);
}
