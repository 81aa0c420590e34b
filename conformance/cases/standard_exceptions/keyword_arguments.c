/* ImportError, AttributeError and NameError take keywords, and suggest one for a near miss. */
#include "../exception_objects/instances.h"

void run(void) {
    PyObject *classes[] = {PyExc_ImportError, PyExc_ModuleNotFoundError, PyExc_AttributeError, PyExc_NameError,
                           PyExc_UnboundLocalError};
    for (int i = 0; i < 5; i++) {
        PyObject *class = classes[i];
        SHOW(class);
        DESCRIBE(construct(class, build("()"), build("{si}", "name", 1)));
        DESCRIBE(construct(class, build("(s)", "m"), build("{sisi}", "name", 1, "obj", 2)));
        DESCRIBE(construct(class, build("(s)", "m"), build("{sisisi}", "path", 1, "name_from", 2, "name", 3)));
        DESCRIBE(construct(class, build("(s)", "m"), build("{sisisisi}", "a", 1, "b", 2, "c", 3, "d", 4)));
        DESCRIBE(construct(class, build("(s)", "m"), build("{si}", "nam", 1)));
        DESCRIBE(construct(class, build("(s)", "m"), build("{si}", "Path", 1)));
        DESCRIBE(construct(class, build("(s)", "m"), build("{ii}", 1, 1)));
    }
}
