/* The getters clamp start and end to the object; the attributes and str do not. */
#include "accessors.h"

void run(void) {
    const Py_ssize_t bounds[] = {PY_SSIZE_T_MIN + 1, -1, 0, 1, 2, 3, 4, 5, PY_SSIZE_T_MAX};
    const char *texts[] = {"", "a\xc3\xa9\xe2\x82\xac\xf0\x9f\x98\x80"};
    FOR_EACH_FAMILY(family) {
        for (int t = 0; t < 2; t++) {
            PyObject *error = example(family, texts[t]);
            for (int s = 0; s < 9; s++) {
                for (int e = 0; e < 9; e++) {
                    Py_ssize_t start, end;
                    family->set_start(error, bounds[s]);
                    family->set_end(error, bounds[e]);
                    family->get_start(error, &start);
                    family->get_end(error, &end);
                    printf("%zd to %zd reads as %zd to %zd: ", bounds[s], bounds[e], start, end);
                    TAKE(PyObject_Str(error));
                }
            }
            ATTR(error, "start");
            Py_DECREF(error);
        }
    }
}
