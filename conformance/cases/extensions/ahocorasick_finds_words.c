/* pyahocorasick stores words, finds them in text, and refuses to search before it is built or after it changes. */
#include "probing.h"

static PyObject *module;

static PyObject *three_words(void) {
    PyObject *automaton = method(module, "Automaton", "");
    EACH(word, "he", "hers", "t\xc3\xa9") {
        Py_DECREF(method(automaton, "add_word", "ss", word, word));
    }
    Py_DECREF(method(automaton, "make_automaton", ""));
    return automaton;
}

/* iter() does not check its end against the text, and reads on past it. */
static int is_past_the_end(const char *name, Py_ssize_t position, PyObject *value) {
    int overflow;
    return strcmp(name, "iter") == 0 && position == 2 && PyLong_Check(value) && PyLong_AsLongAndOverflow(value, &overflow) == 300;
}

void run(void) {
    is_fatal = is_past_the_end;
    module = load("ahocorasick");
    fresh_owner = three_words;
    VARY(module, "Automaton", "ii", 30, 100);
    EACH(name, "exists", "match", "longest_prefix", "remove_word", "pop", "__contains__") {
        VARY(NULL, name, "s", "hers");
    }
    EACH(name, "add_word", "get") {
        VARY(NULL, name, "s[]", "she");
    }
    PyObject *automaton = three_words();
    EACH(name, "keys", "values", "items") {
        VARY(automaton, name, "ssi", "h?", "?", 2);
    }
    EACH(name, "iter", "iter_long") {
        VARY(automaton, name, "sii", "ushers", 0, 5);
    }
    VARY(automaton, "find_all", "sN", "ushers", callback(echo));
    TRY(automaton, "find_all", "sN", "ushers", callback(fail));
    TRY(automaton, "get_stats", "");
    PyObject *search = method(automaton, "iter", "s", "ushers");
    PyObject *keys = method(automaton, "keys", "");
    TRY(automaton, "add_word", "si", "us", 1);
    show_result(search);
    show_result(keys);
    TRY(automaton, "iter", "s", "ushers");
    TRY(automaton, "iter_long", "s", "ushers");

    /* This one maps sequences of numbers to numbers. */
    Py_SETREF(automaton, method(module, "Automaton", "ii", 10, 200));
    VARY(automaton, "add_word", "(ii)i", 1, 2, 3);
    TRY(automaton, "add_word", "(L)", 1LL << 40);
    TRY(automaton, "make_automaton", "");
    VARY(automaton, "iter", "(ii)", 1, 2);
    Py_DECREF(automaton);
    Py_DECREF(module);
}
