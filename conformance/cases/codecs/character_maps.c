/* Any mapping can be an encoding, and is checked entry by entry. */
#include "inputs.h"

void run(void) {
    PyObject *decoders[] = {
        NULL, STR("xyz"), STR("x\xef\xbf\xbe"), keep(build("{iiisis}", 0, 0x20AC, 1, "many", 2, "")),
        keep(build("[Ois]", Py_None, 0xFFFE, "\xef\xbf\xbe")), keep(build("[i]", 0x110000)), keep(build("[i]", -1)),
        keep(build("[K]", -1ULL)), keep(build("[y]", "x")), BYTES("abc"), Py_None,
    };
    EACH(mapping, decoders) {
        TAKE(PyUnicode_DecodeCharmap("", 0, *mapping, NULL));
        EACH(errors, handlers) {
            TAKE(PyUnicode_DecodeCharmap("\0\1\2", 3, *mapping, *errors));
        }
    }
    PyObject *encoders[] = {
        NULL, keep(build("{iiiyiy}", 'a', 255, 'b', "many", 'c', "")), keep(build("{iiiO}", 'a', 1, 'b', Py_None)),
        keep(build("{ii}", 'c', 1)), keep(build("{ii}", 'a', 256)), keep(build("{is}", 'b', "x")), Py_None,
    };
    EACH(mapping, encoders) {
        TAKE(PyUnicode_AsCharmapString(STR("abc"), *mapping));
    }
    TAKE(PyUnicode_AsCharmapString(Py_None, encoders[1]));
    release_all();
}
