/* lru-dict's mapping keeps the most recent items, tells a callback of evictions, and refuses bad keys. */
#include "probing.h"

static PyObject *module;

static PyObject *two_of_three(void) {
    PyObject *cache = method(module, "LRU", "i", 3);
    Py_DECREF(method(cache, "update", "{siis}", "a", 1, 300, "b"));
    return cache;
}

static PyObject *announce(PyObject *Py_UNUSED(self), PyObject *evicted) {
    SHOW(evicted);
    Py_RETURN_NONE;
}

void run(void) {
    module = load("lru._lru");
    fresh_owner = two_of_three;
    VARY(module, "LRU", "iN", 2, callback(echo));
    VARY_KEYWORDS(module, "LRU", build("(i)", 2), "size", "callback");
    EACH(name, "__getitem__", "__delitem__", "__contains__", "has_key") {
        VARY(NULL, name, "s", "a");
    }
    EACH(name, "__setitem__", "get", "setdefault", "pop") {
        VARY(NULL, name, "si", "new", 2);
    }
    EACH(name, "set_size", "popitem", "set_callback", "update") {
        VARY(NULL, name, "i", 1);
    }
    EACH(name, "__len__", "keys", "values", "items", "get_size", "get_stats", "peek_first_item", "peek_last_item", "clear") {
        VARY(NULL, name, "");
    }
    PyObject *cache = two_of_three();
    TRY(cache, "set_callback", "N", callback(announce));
    TRY(cache, "update", "{sisisi}", "c", 3, "d", 4, "e", 5);
    TRY(cache, "set_callback", "N", callback(fail));
    TRY(cache, "__setitem__", "si", "f", 6);
    TRY(cache, "clear", "");
    EACH(name, "popitem", "peek_first_item", "peek_last_item", "get_stats") {
        TRY(cache, name, "");
    }
    TAKE(PyObject_GetIter(cache));
    Py_DECREF(cache);
    Py_DECREF(module);
}
