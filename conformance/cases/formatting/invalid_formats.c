/* A malformed format is an error, which quotes the format from the faulty conversion on. */
#include "formatting.h"

void run(void) {
    const char *formats[] = {
        "%",    "end %", "%y rest %d", "%f",  "%+d",  "% d",  "%hd",  "%Ld", "%l",   "%ll",  "%llld", "%z",    "%5",
        "%.",   "%-",    "%5%",        "%-%", "%l%",  "%.1%", "%5c",  "%.1c", "%lc", "%5p",  "%.1p",  "%lp",   "%zs",
        "%lls", "%js",   "%tV",        "%lU", "%lS",  "%zR",  "%lA",  "%lT", "%lN",  "%1$d", "%5-d",  "%1.2.3d", "%.-1d",
        "%n",   "%zld",  "%\xc3\xa9",  "%y\xff", "caf\xc3\xa9", "ok %% \xff %y", "%y caf\xc3\xa9",
        "%99999999999999999999d", "%.99999999999999999999d", "%9223372036854775808y", "%9223372036854775807y",
    };
    for (size_t i = 0; i < Py_ARRAY_LENGTH(formats); i++) {
        case_take(formats[i], PyUnicode_FromFormat(formats[i], 0, 0));
    }
    FORMAT("%c then %y", -1);
    FORMAT("%c then \xff", -1);
}
