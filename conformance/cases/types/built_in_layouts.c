/* The built-in types of the object model have libpython's flags, sizes and bases before any use. */
#include "classes.h"

void run(void) {
    PyTypeObject *types[] = {
        &PyBaseObject_Type, &PyType_Type, &PyCFunction_Type, &PyCMethod_Type, &PyMethod_Type, &PyInstanceMethod_Type,
        &PyMethodDescr_Type, &PyClassMethodDescr_Type, &PyMemberDescr_Type, &PyGetSetDescr_Type, &PyWrapperDescr_Type,
        &PyDictProxy_Type, &PyModule_Type, &PyModuleDef_Type, &PyStaticMethod_Type, &PyClassMethod_Type,
    };
    for (size_t i = 0; i < Py_ARRAY_LENGTH(types); i++) {
        show_layout(types[i]);
        SHOW(types[i]->tp_bases);
        SHOW(types[i]->tp_mro);
        SLOT_IS(types[i]->tp_alloc, PyType_GenericAlloc);
        SLOT_IS(types[i]->tp_setattro, PyObject_GenericSetAttr);
        SLOT_IS(types[i]->tp_free, PyObject_GC_Del);
    }
}
