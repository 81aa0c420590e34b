/* Methods reject the wrong number, kind or name of arguments. */
#include "strings.h"

void run(void) {
    PyObject *text = STR("some text");
    const char *names[] = {"strip", "lstrip", "rstrip", "split", "splitlines", "join", "startswith", "endswith",
                           "find", "replace", "encode", "lower", "upper"};
    PyObject *arguments[] = {
        keep(build("()")), keep(build("(i)", 1)), keep(build("(O)", Py_None)), keep(build("((si))", "x", 1)),
        keep(build("(sO)", "ascii", Py_None)), keep(build("(ss)", "ascii", "x")), keep(build("(sss)", "a", "b", "c")),
        keep(build("(ssss)", "a", "b", "c", "d")), keep(build("(O)", STR("a\0b"))), keep(build("(sK)", "a", -1ULL)),
    };
    for (size_t n = 0; n < Py_ARRAY_LENGTH(names); n++) {
        PyObject *method = keep(PyObject_GetAttrString(text, names[n]));
        for (size_t a = 0; a < Py_ARRAY_LENGTH(arguments); a++) {
            case_take(names[n], PyObject_Call(method, arguments[a], NULL));
        }
        case_take(names[n], PyObject_Call(method, arguments[0], keep(build("{si}", "unknown", 1))));
        case_take(names[n], PyObject_Call(method, arguments[1], keep(build("{si}", "sep", 1))));
        case_take(names[n], PyObject_Call(method, arguments[5], keep(build("{si}", "count", 1))));
    }
    release_all();
}
