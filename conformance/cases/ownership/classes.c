/* Who owns the references to classes, their names and their descriptors. */
#include "counts.h"

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "app"};
static PyType_Slot no_slots[] = {{0, NULL}};
static PyType_Spec spec = {"app.Thing", 0, 0, Py_TPFLAGS_DEFAULT, no_slots};

static void describe(PyTypeObject *class) {
    static PyMemberDef member = {"member", Py_T_OBJECT_EX, 0, 0, NULL};
    static PyGetSetDef property = {.name = "property"};
    NEW(PyDescr_NewMethod(class, &list_maker));
    NEW(PyDescr_NewClassMethod(class, &list_maker));
    NEW(PyDescr_NewMember(class, &member));
    NEW(PyDescr_NewGetSet(class, &property));
    PyObject *field = build("[]");
    NEW(PyMember_GetOne((const char *)&field, &member));
    Py_DECREF(field);
}

void run(void) {
    PyObject *module = must(PyModule_Create(&definition));
    NEW(PyType_FromSpec(&spec));
    NEW(PyType_FromSpecWithBases(&spec, NULL));
    NEW(PyType_FromModuleAndSpec(module, &spec, NULL));
    NEW(PyType_FromMetaclass(NULL, module, &spec, NULL));

    PyTypeObject *class = (PyTypeObject *)must(PyType_FromModuleAndSpec(module, &spec, NULL));
    describe(class);
    NEW(PyType_GetDict(class));
    PyObject *name = build("s", "extra");
    PyObject_SetAttr((PyObject *)class, name, module);
    BORROWED_SHARED(_PyType_Lookup(class, name));
    NEW_SHARED(_PyType_LookupRef(class, name));
    NEW(Py_GenericAlias((PyObject *)class, name));
    NEW_SHARED(PyType_GetName(class));
    NEW_SHARED(PyType_GetQualName(class));
    NEW_SHARED(PyType_GetModuleName(class));
    NEW(PyType_GetFullyQualifiedName(class));
    BORROWED_SHARED(PyType_GetModule(class));
    BORROWED_SHARED(PyType_GetModuleByDef(class, &definition));
#if PY_MINOR_VERSION >= 14 /* Classes had no tokens. */
    PyType_Spec marked = {"app.Marked", 0, 0, 0, (PyType_Slot[]){{Py_tp_token, &spec}, {0, NULL}}};
    PyTypeObject *base = (PyTypeObject *)must(PyType_FromSpec(&marked)), *found;
    NEW_SHARED((PyType_GetBaseByToken(base, &spec, &found), found));
    Py_DECREF(base);
#endif
    RELEASE((PyObject *)class, name, module);
}
