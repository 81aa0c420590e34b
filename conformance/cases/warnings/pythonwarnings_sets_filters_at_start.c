/* PYTHONWARNINGS is read by Py_Initialize: later entries win, and bad ones are reported and skipped. */
#include "filters.h"

int main(void) {
    const char *settings[] = {
        "error",
        "e::DeprecationWarning,i:Quiet",
        "a, all ,d,m,o,,error,a",
        " error : a.b (c) : UserWarning : pkg.mod : 7 ",
        "::builtins.BytesWarning::+1_0",
        "shout,Error,error::Missing,error::ValueError,error::absent.Class,error::sys.Missing",
        "error::::x,error::::-1,a:b:c:d:e:f,error::::1.0,it's",
        "",
    };
    interleave();
    for (size_t i = 0; i < Py_ARRAY_LENGTH(settings); i++) {
        printf("PYTHONWARNINGS=%s\n", settings[i]);
        setenv("PYTHONWARNINGS", settings[i], 1);
        Py_Initialize();
        setenv("PYTHONWARNINGS", "ignore", 1);
        puts("started");
        STATUS(PyErr_WarnEx(PyExc_DeprecationWarning, "quiet please", 1));
        STATUS(PyErr_WarnEx(PyExc_DeprecationWarning, "loud", 1));
        STATUS(PyErr_WarnExplicit(PyExc_UserWarning, "A.B (C) d", "f.py", 7, "pkg.mod", NULL));
        STATUS(PyErr_WarnExplicit(PyExc_UserWarning, "A.B (C) d", "f.py", 7, "pkg.mod2", NULL));
        SHOW(PySys_GetObject("warnoptions"));
        SHOW(PySys_GetObject("__warningregistry__"));
        ATTR(warnings(), "filters");
        Py_FinalizeEx();
    }
    return 0;
}
