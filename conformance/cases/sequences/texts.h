/* Strings and formats of the lengths, alignments and contents at which a short cut could go wrong. */
#include "case.h"

enum { LONGEST_TEXT = 1100 };
typedef enum { AT_START, IN_MIDDLE, AT_END } Spot;

/* `length` letters that start `offset` bytes into an aligned block, with `odd` in place of some.
 * The bytes around them are not ASCII, and must not count. */
static inline const char *text_with(size_t length, size_t offset, const char *odd, Spot spot) {
    static _Alignas(16) char block[LONGEST_TEXT + 32];
    char *text = (char *)memset(block, '\xff', sizeof block) + offset;
    for (size_t i = 0; i < length; i++) {
        text[i] = (char)('a' + i % 23);
    }
    if (strlen(odd) <= length) {
        memcpy(text + (length - strlen(odd)) * spot / AT_END, odd, strlen(odd));
    }
    text[length] = '\0';
    return text;
}

static inline const char *long_text(void) {
    return text_with(LONGEST_TEXT, 0, "", AT_START);
}

static inline const char *joined(const char *first, const char *second, const char *third) {
    static char format[LONGEST_TEXT + 100];
    snprintf(format, sizeof format, "%s%s%s", first, second, third);
    return format;
}

/* A format whose conversion comes after `length` letters. */
static inline const char *after_letters(size_t length, const char *conversion) {
    return joined(text_with(length, 0, "", AT_START), conversion, "");
}
