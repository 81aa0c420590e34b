/* ujson encodes values under each of its options, and reports those that JSON cannot hold. */
#include "ujson.h"

static PyObject *give_dict(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(arguments)) {
    return build("{si}", "made", 1);
}

static PyObject *give_json(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(arguments)) {
    return build("s", "{\"raw\": 1}");
}

static PyObject *write_text(PyObject *Py_UNUSED(self), PyObject *written) {
    SHOW(written);
    Py_RETURN_NONE;
}

void run(void) {
    PyObject *module = load_ujson(), *values = awkward_values();
    VARY(module, "dumps", "{s[idO]}", "a", 1, 2.5, Py_None);
    VARY_KEYWORDS(module, "dumps", build("({s(sd)sN})", "z", "</\xc3\xa9\xf0\x9f\x90\x8d>", 1e-7, "a", text("\xed\xa0\x80")),
                  "ensure_ascii", "encode_html_chars", "escape_forward_slashes", "sort_keys", "separators");
    VARY_KEYWORDS(module, "dumps", build("([i])", 1), "indent");
    attempt(module, "dumps", build("([i])", 1), build("{si}", "indent", 1001));
    VARY_KEYWORDS(module, "dumps", build("([dd])", NAN, -INFINITY), "allow_nan");
    VARY_KEYWORDS(module, "encode", build("(O)", Py_Ellipsis), "default");
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(values); i++) {
        PyObject *value = PyList_GET_ITEM(values, i);
        attempt(module, "dumps", build("(i)", 1), build("{s(Os)}", "separators", value, ":"));
        attempt(module, "dumps", build("(i)", 1), build("{s(sO)}", "separators", ",", value));
        if (!PyList_Check(value) && !PyDict_Check(value) && !PyByteArray_Check(value)) {
            attempt(module, "dumps", build("({Oisi})", value, 1, "other", 2), build("{si}", "sort_keys", 1));
            TRY(module, "dumps", "{Oi}", value, 1);
        }
    }
    EACH(bytes, "fine", "\xc3", "\xc3(", "\xc0\x80", "\xe2\x82(", "\xe0\x80\x80", "\xf0\x9f\x90(", "\xf0\x80\x80\x80", "\xf7\xbf\xbf\xbf",
         "\xf8\x80\x80\x80\x80", "\xff") {
        attempt(module, "dumps", build("(y)", bytes), build("{si}", "reject_bytes", 0));
    }
    PyObject *hooks = build("[NNNN]", callback(give_dict), callback(give_json), callback(echo), callback(fail));
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(hooks); i++) {
        TRY(module, "dumps", "N", having("sO", "toDict", PyList_GET_ITEM(hooks, i)));
        TRY(module, "dumps", "N", having("sO", "__json__", PyList_GET_ITEM(hooks, i)));
        attempt(module, "dumps", build("(O)", Py_Ellipsis), build("{sO}", "default", PyList_GET_ITEM(hooks, i)));
    }
    TRY(module, "dumps", "N", method(PyImport_AddModule("decimal"), "Decimal", ""));
    PyList_SetItem(hooks, 0, Py_NewRef(hooks));
    TRY(module, "dumps", "O", hooks);
    VARY(module, "dump", "[i]N", 1, having("sN", "write", callback(write_text)));
    TRY(module, "dump", "iN", 1, having("sN", "write", callback(fail)));
    Py_DECREF(hooks);
    Py_DECREF(values);
    Py_DECREF(module);
}
