/* mmh3's functions, which parse a vectorcall by hand, hash keys and refuse bad seeds. */
#include "probing.h"

/* mmh3 does not check whether it could encode a str. */
static int is_unencodable_key(const char *name, Py_ssize_t position, PyObject *value) {
    return (position == 0 || strcmp(name, "key") == 0) && PyUnicode_Check(value) && PyUnicode_GET_LENGTH(value) == 2;
}

void run(void) {
    PyObject *module = load("mmh3");
    is_fatal = is_unencodable_key;
    EACH(name, "hash", "hash_from_buffer", "hash_bytes") {
        VARY(module, name, "yii", "key", 42, 0);
    }
    EACH(name, "hash64", "hash128") {
        VARY(module, name, "siii", "key", 42, 0, 1);
        VARY_KEYWORDS(module, name, build("(s)", "key"), "key", "seed", "x64arch", "signed");
        attempt(module, name, build("()"), build("{si}", "seed", 1));
    }
    EACH(name, "mmh3_32_digest", "mmh3_32_sintdigest", "mmh3_32_uintdigest", "mmh3_x64_128_digest", "mmh3_x64_128_sintdigest",
         "mmh3_x64_128_uintdigest", "mmh3_x64_128_stupledigest", "mmh3_x64_128_utupledigest", "mmh3_x86_128_digest",
         "mmh3_x86_128_sintdigest", "mmh3_x86_128_uintdigest", "mmh3_x86_128_stupledigest", "mmh3_x86_128_utupledigest") {
        VARY(module, name, "yk", "key", 0xFFFFFFFFul);
    }
    Py_DECREF(module);
}
