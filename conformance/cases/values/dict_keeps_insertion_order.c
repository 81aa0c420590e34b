/* Order survives growth, deletion and reuse, and every key stays findable. */
#include "samples.h"

void run(void) {
    PyObject *dict = build("{}");
    unsigned state = 1;
    long found = 0;
    for (int step = 0; step < 20000; step++) {
        state = state * 1103515245 + 12345;
        long number = (state >> 16) % (step < 15000 ? 500 : 30);
        PyObject *key = must(number % 2 ? PyLong_FromLong(number << 20) : PyUnicode_FromFormat("k%ld", number));
        found += PyDict_Contains(dict, key);
        if (state >> 30) {
            PyDict_SetItem(dict, key, Py_None);
        } else {
            PyDict_Pop(dict, key, NULL);
        }
        if (step % 97 == 96) {
            Py_DECREF(must(METHOD(dict, "popitem", NULL)));
        }
        Py_DECREF(key);
    }
    SHOW_INT(found);
    SHOW_INT(PyDict_GET_SIZE(dict));
    TAKE(PyDict_Keys(dict));
    Py_DECREF(dict);
}
