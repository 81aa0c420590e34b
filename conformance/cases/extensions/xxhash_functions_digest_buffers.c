/* xxhash's functions digest a buffer with a seed, by position or by name. */
#include "probing.h"

void run(void) {
    PyObject *module = load("xxhash._xxhash"), *large = must(PyBytes_FromStringAndSize(NULL, 100000));
    memset(PyBytes_AS_STRING(large), 'x', 100000);
    EACH(algorithm, "xxh32", "xxh64", "xxh3_64", "xxh3_128") {
        EACH(form, "digest", "intdigest", "hexdigest") {
            char name[32];
            snprintf(name, sizeof name, "%s_%s", algorithm, form);
            VARY(module, name, "yi", "data", 42);
            TRY(module, name, "O", large);
            attempt(module, name, build("()"), build("{sysi}", "data", "data", "seed", 42));
            attempt(module, name, build("(y)", "data"), build("{sy}", "data", "again"));
            attempt(module, name, build("(yi)", "data", 1), build("{si}", "seed", 2));
        }
    }
    Py_DECREF(large);
    Py_DECREF(module);
}
