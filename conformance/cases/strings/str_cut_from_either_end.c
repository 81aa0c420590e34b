/* Partitioning cuts at the first or last separator, and rsplit makes its cuts from the end. */
#include "../values/samples.h"

void run(void) {
    EACH(text, build("(ssssNi)", "", " a  b\tc ", "aaa", ",\xc3\xa9,,\xe2\x82\xac,", subclassed(&PyUnicode_Type, build("s", "a,b")), 1)) {
        SHOW(text);
        for (Py_ssize_t limit = -1; limit <= 3; limit++) {
            TAKE(PyUnicode_RSplit(text, NULL, limit));
        }
        EACH(separator, build("(sssssy)", ",", "aa", "\xe2\x82\xac", "absent", "", ",")) {
            SHOW(separator);
            TAKE(PyUnicode_Partition(text, separator));
            TAKE(PyUnicode_RPartition(text, separator));
            for (Py_ssize_t limit = -1; limit <= 2; limit++) {
                TAKE(PyUnicode_RSplit(text, separator, limit));
            }
        }
    }
}
