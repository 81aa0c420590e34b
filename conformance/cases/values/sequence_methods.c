/* The methods of list and tuple, and their complaints. */
#include "samples.h"

static void search(PyObject *sequence) {
    TAKE(METHOD(sequence, "count", "d", 1.0));
    TAKE(METHOD(sequence, "count", NULL));
    TAKE(METHOD(sequence, "index", "i", 1));
    TAKE(METHOD(sequence, "index", "ii", 1, -2));
    TAKE(METHOD(sequence, "index", "iii", 2, 0, 1));
    TAKE(METHOD(sequence, "index", "iO", 1, Py_None));
    TAKE(METHOD(sequence, "index", NULL));
}

void run(void) {
    EACH(sequence, build("((iii)[iii])", 1, 2, 1, 1, 2, 1)) {
        search(sequence);
    }
    PyObject *list = build("[]");
    TAKE(METHOD(list, "pop", NULL));
    TAKE(METHOD(list, "append", "i", 5));
    TAKE(METHOD(list, "extend", "s", "abc"));
    TAKE(METHOD(list, "insert", "ii", -1, 6));
    TAKE(METHOD(list, "insert", "si", "a", 6));
    TAKE(METHOD(list, "insert", "i", 0));
    TAKE(METHOD(list, "copy", NULL));
    TAKE(METHOD(list, "pop", NULL));
    TAKE(METHOD(list, "pop", "i", -4));
    TAKE(METHOD(list, "pop", "i", 3));
    TAKE(METHOD(list, "pop", "ii", 0, 0));
    TAKE(METHOD(list, "remove", "i", 6));
    TAKE(METHOD(list, "remove", "i", 6));
    TAKE(METHOD(list, "reverse", NULL));
    SHOW(list);
    TAKE(METHOD(list, "sort", NULL));
    TAKE(METHOD(list, "sort", "i", 1));
    SHOW(list);
    TAKE(METHOD(list, "clear", NULL));
    TAKE(list);
}
