/* Each kind of member converts between its C field and an object, warning when a value is cut. */
#include "classes.h"

enum { FIELD = sizeof(PyObject) };

void run(void) {
    PyObject *values = build("[iiLKdssOO]", 7, -1, 1LL << 40, ~0ULL, 1.5, "x", "long", Py_True, Py_None);
    for (int kind = 0; kind <= 21; kind++) {
        PyMemberDef members[] = {{"field", kind, FIELD, 0, NULL}, {"fixed", kind, FIELD, Py_READONLY, NULL}, {0}};
        PyObject *class = must(from_slots("app.Record", FIELD + 8, 0, (PyType_Slot[]){{Py_tp_members, members}, {0, NULL}}, NULL));
        PyObject *record = call(class, NULL);
        printf("kind %d\n", kind);
        for (Py_ssize_t i = 0; i < PyList_GET_SIZE(values); i++) {
            STATUS(set(record, "field", PyList_GET_ITEM(values, i)));
            TAKE(PyMember_GetOne((const char *)record, members));
        }
        STATUS(set(record, "fixed", Py_None));
        STATUS(PyMember_SetOne((char *)record, members, NULL));
        STATUS(set(record, "field", NULL));
        ATTR(record, "field");
        Py_DECREF(record);
        Py_DECREF(class);
    }
    Py_DECREF(values);
}
