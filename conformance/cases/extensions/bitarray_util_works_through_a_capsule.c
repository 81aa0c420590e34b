/* bitarray's second extension finds the first through a capsule, and counts, encodes and decodes its arrays. */
#include "bitarray.h"

void run(void) {
    load_bitarray();
    PyObject *util = load("bitarray._util"), *array = bits("110100010100");
    EACH(name, "zeros", "ones") {
        VARY(util, name, "is", 5, "little");
    }
    EACH(name, "parity", "adjacent_xor", "prefix_xor", "xor_indices", "serialize", "rl_encode", "sc_encode", "vl_encode", "ssqi") {
        VARY(util, name, "O", array);
    }
    EACH(name, "count_and", "count_or", "count_xor", "any_and", "subset", "correspond_all") {
        VARY(util, name, "ON", array, bits("101010101010"));
        TRY(util, name, "ON", array, bits("1"));
        TRY(util, name, "ON", array, method(module, "bitarray", "is", 12, "little"));
    }
    VARY(util, "count_n", "Oii", array, 2, 1);
    VARY(util, "byteswap", "Ni", PyByteArray_FromStringAndSize("abcd", 4), 2);
    VARY(util, "ba2hex", "Ois", array, 2, " ");
    VARY(util, "hex2ba", "ss", "d1 4", "big");
    VARY(util, "ba2base", "iOis", 64, array, 1, "-");
    VARY(util, "base2ba", "iss", 8, "6424", "big");
    VARY(util, "uleb128_encode", "i", 624485);
    VARY(util, "canonical_decode", "O[iii]s", array, 0, 1, 2, "abc");
    TRY(util, "canonical_decode", "O[ii]s", array, 0, 1, "a");
    TRY(util, "ba2hex", "N", bits("1"));
    TRY(util, "ba2base", "iN", 8, bits("1"));
    const char *pairs[][2] = {{"serialize", "deserialize"}, {"rl_encode", "rl_decode"}, {"sc_encode", "sc_decode"}, {"vl_encode", "vl_decode"}};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(pairs); i++) {
        PyObject *encoded = method(util, pairs[i][0], "O", array);
        VARY(util, pairs[i][1], "O", encoded);
        for (Py_ssize_t at = 0; at < PyBytes_GET_SIZE(encoded); at++) {
            TRY(util, pairs[i][1], "y#", PyBytes_AS_STRING(encoded), at);
            EACH(damage, "\x00", "\x7f", "\xc3") {
                PyObject *damaged = must(PyByteArray_FromObject(encoded));
                PyByteArray_AsString(damaged)[at] = *damage;
                TRY(util, pairs[i][1], "N", damaged);
            }
        }
        Py_DECREF(encoded);
    }
    VARY(util, "uleb128_decode", "y", "\xe5\x8e\x26");
    TRY(util, "uleb128_decode", "y", "\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\x01");
    EACH(stream, "\x01\x08\xc5", "\x09", "\x08\xff\xff\xff\xff\xff\xff\xff\xff", "\x01\x08\xa1\x09") {
        TRY(util, "sc_decode", "y", stream);
    }
    TRY(util, "sc_decode", "[i]", 300);
    TRY(util, "count_n", "Oi", array, 11);
    TRY(util, "canonical_decode", "N[ii]s", bits("1111111111111111111111111111111111111111"), 0, 1, "a");
    TRY(util, "canonical_decode", "Oys", array, "more counts than a code can have bits", "a");
    Py_DECREF(array);
    Py_DECREF(util);
    Py_DECREF(module);
}
