/* The getters return new references, and the setters change the instance but not its args. */
#include "accessors.h"

void run(void) {
    FOR_EACH_FAMILY(family) {
        PyObject *error = example(family, "some text");
        PyUnicodeErrorObject *fields = (PyUnicodeErrorObject *)error;
        read_everything(family, error);
        PyObject *object = family->get_object(error), *reason = family->get_reason(error);
        REFS(object), REFS(reason);
        STATUS(family->set_reason(error, "caf\xc3\xa9"));
        REFS(reason), REFS(fields->reason);
        STATUS(family->set_reason(error, "\xff"));
        STATUS(family->set_start(error, 2));
        STATUS(family->set_end(error, 5));
        read_everything(family, error);
        describe(error);
        Py_DECREF(object);
        Py_DECREF(reason);
        Py_DECREF(error);
    }
}
