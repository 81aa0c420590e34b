/* Filters go first or last without duplicates, and bad arguments leave the list alone. */
#include "filters.h"

void run(void) {
    TAKE(WARNINGS("resetwarnings", NULL));
    for (int round = 0; round < 2; round++) {
        TAKE(WARNINGS("simplefilter", "s", "error"));
        TAKE(WARNINGS("filterwarnings", "ssOs", "once", "text", PyExc_UserWarning, "mod"));
        TAKE(call_with_keywords("simplefilter", build("{sssisO}", "action", "ignore", "lineno", 3, "append", Py_True)));
        ATTR(warnings(), "filters");
    }
    TAKE(WARNINGS("simplefilter", "s", "err"));
    TAKE(WARNINGS("simplefilter", "i", 1));
    TAKE(WARNINGS("simplefilter", "sOs", "error", PyExc_Warning, "1"));
    TAKE(WARNINGS("simplefilter", "sOi", "error", PyExc_Warning, -1));
    TAKE(WARNINGS("filterwarnings", "si", "error", 1));
    TAKE(WARNINGS("filterwarnings", "ssO", "error", "", PyExc_ValueError));
    TAKE(WARNINGS("filterwarnings", "ssOi", "error", "", PyExc_Warning, 1));
    TAKE(WARNINGS("simplefilter", NULL));
    TAKE(WARNINGS("simplefilter", "siiii", "error", 1, 2, 3, 4));
    TAKE(WARNINGS("resetwarnings", "i", 1));
    TAKE(call_with_keywords("simplefilter", build("{ss}", "acton", "error")));
    ATTR(warnings(), "filters");
}
