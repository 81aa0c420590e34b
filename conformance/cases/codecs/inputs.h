/* Byte strings that may hold NULs, and random ones that are the same on every run. */
#include "../strings/codecs.h"

typedef struct {
    const char *bytes;
    Py_ssize_t size;
} input;

#define INPUT(literal) {literal, sizeof(literal) - 1}
#define EACH(item, array) for (__typeof__(&(array)[0]) item = (array); item < (array) + Py_ARRAY_LENGTH(array); item++)

static inline void announce(input given) {
    case_take("input", PyBytes_FromStringAndSize(given.bytes, given.size));
}

static inline unsigned random_below(unsigned limit) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (state >> 33) % limit;
}

/* Up to twelve bytes of an alphabet, valid until the next call. */
static inline input random_input(input alphabet) {
    static char bytes[12];
    input made = {bytes, 1 + random_below(sizeof bytes)};
    for (Py_ssize_t i = 0; i < made.size; i++) {
        bytes[i] = alphabet.bytes[random_below(alphabet.size)];
    }
    return made;
}

static inline void decode_with_each_handler(input given, const char *encoding) {
    announce(given);
    EACH(errors, handlers) {
        case_take(*errors ? *errors : "NULL", PyUnicode_Decode(given.bytes, given.size, encoding, *errors));
    }
}

static inline void decode_random_inputs(input alphabet, const char *encoding, int count) {
    while (count--) {
        input given = random_input(alphabet);
        announce(given);
        const char *some[] = {"strict", "backslashreplace", "surrogatepass", "surrogateescape"};
        EACH(errors, some) {
            case_take(*errors, PyUnicode_Decode(given.bytes, given.size, encoding, *errors));
        }
    }
}
