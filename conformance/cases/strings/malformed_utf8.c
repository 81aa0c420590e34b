/* Each fault has its own extent and reason. A stateful decoder leaves an unfinished character alone. */
#include "strings.h"

void run(void) {
    const char *inputs[] = {
        "\x80", "\xbf", "\xc0\x80", "\xc1\xbf", "\xc2", "\xc2z", "\xdf\xbf", "\xe0", "\xe0\x9f", "\xe0\xa0", "\xe0\xa0z",
        "\xe0\x9f\xbf", "\xe2z", "\xed", "\xed\x9f", "\xed\xa0", "\xed\xbfz", "\xed\xa0\x80", "\xed\xc0", "\xf0", "\xf0\x8f",
        "\xf0\x90", "\xf0\x90z", "\xf0\x90\x80", "\xf0\x90\x80z", "\xf4\x8f\xbf\xbf", "\xf4\x90", "\xf5", "\xff",
        "aé\xe2\x82", "aé\xff\xe2\x82", "\xef\xbb\xbfz", "",
    };
    for (size_t i = 0; i < Py_ARRAY_LENGTH(inputs); i++) {
        Py_ssize_t size = strlen(inputs[i]), consumed = -1;
        TAKE(PyUnicode_DecodeUTF8Stateful(inputs[i], size, NULL, NULL));
        TAKE(PyUnicode_DecodeUTF8Stateful(inputs[i], size, NULL, &consumed));
        SHOW_INT(consumed);
        TAKE(PyUnicode_DecodeUTF8Stateful(inputs[i], size, "replace", &consumed));
        SHOW_INT(consumed);
    }
}
