/* A table replaces, drops or keeps each character. */
#include "inputs.h"

void run(void) {
    PyObject *tables[] = {
        keep(build("{iiisiO}", 'a', 0x20AC, 'b', "many", 'c', Py_None)), keep(build("{}")), STR("short"), keep(build("{ii}", 'a', 0x110000)),
        keep(build("{iy}", 'a', "x")), Py_None, NULL,
    };
    EACH(table, tables) {
        TAKE(PyUnicode_Translate(STR("abcé\1"), *table, "ignore"));
        TAKE(PyUnicode_Translate(STR(""), *table, NULL));
    }
    EACH(errors, handlers) {
        TAKE(PyUnicode_Translate(STR("éaccbc"), tables[0], *errors));
    }
    TAKE(PyUnicode_Translate(Py_None, tables[0], NULL));
    SHOW_TEXT(Py_hexdigits);
    release_all();
}
