/* Dicts take items from mappings and from sequences of pairs. */
#include "samples.h"

void run(void) {
    EACH(source, build("({sisi}[(si)s][(sii)][(si)i][([]i)]iN)", "a", 2, "b", 3, "a", 4, "xy", "a", 1, 2, "c", 1, 5, 1, 6,
                       with_items(build("((si)O)", "d", 1, PyExc_RuntimeError)))) {
        SHOW(source);
        for (int override = 0; override < 2; override++) {
            PyObject *dict = build("{si}", "a", 1);
            STATUS(PyDict_Merge(dict, source, override));
            STATUS(PyDict_MergeFromSeq2(dict, source, override));
            TAKE(dict);
        }
        PyObject *dict = build("{}");
        STATUS(PyDict_Update(dict, source));
        TAKE(METHOD(dict, "update", "(O)", source));
        STATUS(PyDict_Update(dict, dict));
        TAKE(dict);
        REFS(source);
    }
    STATUS(PyDict_Update(Py_None, Py_None));
}
