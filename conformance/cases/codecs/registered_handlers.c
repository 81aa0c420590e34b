/* Every codec calls a handler that C registers, and checks what it answers. */
#include "inputs.h"

static PyObject *answer, *other_input;
static int calls;

/* Gives the answer once, and then skips what is faulty. */
static PyObject *handle(PyObject *Py_UNUSED(self), PyObject *error) {
    case_take("  asked", PyObject_Str(error));
    if (calls++ > 0) {
        return PyCodec_IgnoreErrors(error);
    }
    if (other_input && PyObject_SetAttrString(error, "object", other_input) < 0) {
        return NULL;
    }
    return answer ? Py_NewRef(answer) : PyErr_Format(PyExc_KeyError, "from the handler");
}

static void try_each_codec(const char *errors) {
    const char *encodings[] = {"utf-8", "ascii", "latin-1", "utf-16", "utf-32-be", "utf-7", "unicode-escape", "cp1252"};
    PyObject *text = STR("a\xed\xb2\x80\xed\xa0\x80" "b\xed\xa0\x81");
    EACH(encoding, encodings) {
        calls = 0;
        case_take(*encoding, PyUnicode_Decode("a\x81\0\xdc\\x\x8d" "b", 8, *encoding, errors));
        calls = 0;
        case_take(*encoding, PyUnicode_AsEncodedString(text, *encoding, errors));
    }
}

void run(void) {
    static PyMethodDef definition = {"handle", handle, METH_O, NULL};
    PyObject *function = keep(PyCFunction_New(&definition, NULL));
    STATUS(PyCodec_RegisterError("mine", Py_None));
    STATUS(PyCodec_RegisterError("\xff", function));
    STATUS(PyCodec_RegisterError("mine", function));
    REFS(function);
    SHOW(keep(PyCodec_LookupError("mine")));

    PyObject *answers[] = {
        NULL, Py_None, build("(si)", "<>", 4), build("(si)", "é", -1), build("(si)", "€", 0), build("(yi)", "xy", 3),
        build("(yi)", "odd", 3), build("(si)", "", 99), build("(si)", "", -99), build("(ss)", "", ""), build("(is)", 1, ""),
        build("(ii)", 1, 1), build("(s)", ""), build("[si]", "", 1), build("(sK)", "", -1ULL),
    };
    EACH(each, answers) {
        SHOW(answer = *each);
        try_each_codec("mine");
        Py_XDECREF(answer);
    }

    answer = keep(build("(si)", "!", 1));
    PyObject *others[] = {BYTES("other\x81"), BYTES(""), Py_None};
    EACH(each, others) {
        other_input = *each;
        calls = 0;
        TAKE(PyUnicode_DecodeUTF8("a\xff", 2, "mine"));
    }
    other_input = NULL;

    /* Some codecs apply some of the built-in handlers themselves, whatever is registered. */
    answer = keep(build("(si)", "!", -1));
    const char *built_in[] = {"ignore", "replace", "backslashreplace", "xmlcharrefreplace", "surrogateescape", "surrogatepass", "strict"};
    EACH(name, built_in) {
        PyObject *original = keep(PyCodec_LookupError(*name));
        STATUS(PyCodec_RegisterError(*name, function));
        try_each_codec(*name);
        STATUS(PyCodec_RegisterError(*name, original));
    }
    release_all();
}
