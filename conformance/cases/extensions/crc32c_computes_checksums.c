/* crc32c checksums any buffer, and warns through its old name. */
#include "probing.h"

void run(void) {
    PyObject *module = load("crc32c._crc32c");
    VARY(module, "crc32c", "yii", "123456789", 7, 1);
    VARY_KEYWORDS(module, "crc32c", build("()"), "data");
    VARY_KEYWORDS(module, "crc32c", build("(y)", "123456789"), "data", "value", "gil_release_mode", "valeu");
    EACH(action, "always", "error") {
        PyObject *warnings = must(PyImport_ImportModule("warnings"));
        Py_DECREF(method(warnings, "simplefilter", "s", action));
        TRY(module, "crc32", "y", "123456789");
        Py_DECREF(warnings);
    }
    Py_DECREF(module);
}
