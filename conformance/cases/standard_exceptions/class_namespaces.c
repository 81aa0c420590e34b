/* Each class defines its own attributes and slots, and inherits the rest. */
#include "../exception_objects/instances.h"
#include "every_class.h"

#define OWN(slot) if (type->slot != type->tp_base->slot) printf(" " #slot)

void run(void) {
    FOR_EACH_GLOBAL(global) {
        PyTypeObject *type = (PyTypeObject *)*global->class;
        PyObject *namespace = must(PyType_GetDict(type)), *name, *value;
        printf("%s:", global->name);
        for (Py_ssize_t position = 0; PyDict_Next(namespace, &position, &name, &value);) {
            printf(" %s (%s)", PyUnicode_AsUTF8(name), Py_TYPE(value)->tp_name);
        }
        OWN(tp_new);
        OWN(tp_init);
        OWN(tp_str);
        OWN(tp_repr);
        OWN(tp_traverse);
        OWN(tp_clear);
        puts(type->tp_vectorcall ? " tp_vectorcall" : "");
        Py_DECREF(namespace);
    }
}
