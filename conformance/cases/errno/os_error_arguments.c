/* OSError reads two to five arguments as a code, a text and filenames. */
#include "../exception_objects/instances.h"

void run(void) {
    CONSTRUCT(PyExc_OSError, "i", 2);
    CONSTRUCT(PyExc_OSError, "ss", "code", "text");
    CONSTRUCT(PyExc_OSError, "zz", NULL, NULL);
    CONSTRUCT(PyExc_OSError, "zzs", NULL, NULL, "from");
    CONSTRUCT(PyExc_OSError, "Os", Py_True, "text");
    CONSTRUCT(PyExc_OSError, "ds", 2.0, "text");
    CONSTRUCT(PyExc_OSError, "Ls", (1LL << 32) + 2, "text");
    CONSTRUCT(PyExc_OSError, "Ks", ULLONG_MAX, "text");
    CONSTRUCT(PyExc_OSError, "isz", 2, "text", NULL);
    CONSTRUCT(PyExc_OSError, "isy", 2, "text", "from");
    CONSTRUCT(PyExc_OSError, "issi", 2, "text", "from", 5);
    CONSTRUCT(PyExc_OSError, "issis", 2, "text", "from", 5, "to");
    CONSTRUCT(PyExc_OSError, "iszis", 2, "text", NULL, 5, "to");
    CONSTRUCT(PyExc_OSError, "ississ", 2, "text", "from", 5, "to", "more");
    CONSTRUCT(PyExc_PermissionError, "is", 2, "text");
    CONSTRUCT(PyExc_OSError, "iN", 2, refusing(Py_tp_str));
    CONSTRUCT(PyExc_OSError, "isN", 2, "text", refusing(Py_tp_repr));
}
