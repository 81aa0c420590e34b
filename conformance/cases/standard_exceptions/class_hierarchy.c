/* Each class has its name, bases, flags and sizes. */
#include "../exception_objects/instances.h"
#include "every_class.h"

void run(void) {
    FOR_EACH_GLOBAL(global) {
        PyObject *class = *global->class;
        PyTypeObject *type = (PyTypeObject *)class;
        printf("%s is %s: flags %#lx, %zd + %zd bytes, dict at %zd, weak list at %zd, %zd references\n", global->name,
               PyExceptionClass_Name(class), type->tp_flags & ~Py_TPFLAGS_VALID_VERSION_TAG, type->tp_basicsize,
               type->tp_itemsize, type->tp_dictoffset, type->tp_weaklistoffset, Py_REFCNT(class));
        ATTR(class, "__name__");
        ATTR(class, "__module__");
        ATTR(class, "__bases__");
        ATTR(class, "__mro__");
    }
    SHOW_INT(PyExc_IOError == PyExc_OSError && PyExc_EnvironmentError == PyExc_OSError);
}
