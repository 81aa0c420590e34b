/* markupsafe escapes text of every width, and fails without an error for anything else. */
#include "probing.h"

void run(void) {
    PyObject *module = load("markupsafe._speedups");
    EACH(sample, "plain", "<a href=\"x\">'&'</a>", "caf\xc3\xa9 <", "\xe2\x82\xac > \xc2\xa3", "\xf0\x9f\x90\x8d & \"") {
        TRY(module, "_escape_inner", "s", sample);
    }
    VARY(module, "_escape_inner", "s", "<>");
    Py_DECREF(module);
}
