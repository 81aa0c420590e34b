/* The getters and str check the attributes, which anyone may replace or delete. */
#include "accessors.h"

void run(void) {
    const char *names[] = {"encoding", "object", "reason", "start", "end"};
    FOR_EACH_FAMILY(family) {
        for (int i = 0; i < 5; i++) {
            PyObject *error = example(family, "text");
            printf("== %s.%s\n", Py_TYPE(error)->tp_name, names[i]);
            STATUS(assign(error, names[i], build("[]")));
            read_everything(family, error);
            TAKE(PyObject_Str(error));
            STATUS(assign(error, names[i], refusing(Py_tp_str)));
            TAKE(PyObject_Str(error));
            STATUS(assign(error, names[i], NULL));
            read_everything(family, error);
            TAKE(PyObject_Str(error));
            TAKE(PyObject_GetAttrString(error, names[i]));
            Py_DECREF(error);
        }
    }
}
