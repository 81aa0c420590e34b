/* Flags, width and precision combine on integers, though not quite as in printf. */
#include "case.h"

void run(void) {
    const char *flags[] = {"", "0", "-", "-0", "0-", "#", "00--"};
    const char *sizes[] = {"", "1", "7", ".", ".0", ".2", ".5", "7.5", "5.7", "7.", "7.0", "3.3"};
    for (size_t f = 0; f < Py_ARRAY_LENGTH(flags); f++) {
        for (size_t s = 0; s < Py_ARRAY_LENGTH(sizes); s++) {
            char spec[16], format[128];
            snprintf(spec, sizeof spec, "%%%s%s", flags[f], sizes[s]);
            snprintf(format, sizeof format, "%sd|%sd|%si|%su|%sx|%so", spec, spec, spec, spec, spec, spec);
            case_take(spec, PyUnicode_FromFormat(format, 0, 123, -123, 123, 123, 123));
        }
    }
}
