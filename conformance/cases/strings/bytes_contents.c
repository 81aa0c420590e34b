/* A bytes holds its contents inline, with a NUL after them. The shortest ones are shared. */
#include "strings.h"

void run(void) {
    PyObject *bytes = BYTES("a\0b");
    STATUS(PyBytes_Size(bytes));
    SHOW_INT(PyBytes_AsString(bytes) == PyBytes_AS_STRING(bytes));
    SHOW_INT(PyBytes_AS_STRING(bytes)[PyBytes_GET_SIZE(bytes)]);
    STATUS(PyBytes_Size(STR("text")));
    STATUS(PyBytes_AsString(Py_None) == NULL);

    char *contents = NULL;
    Py_ssize_t size = 99;
    STATUS(PyBytes_AsStringAndSize(Py_None, &contents, &size));
    STATUS(PyBytes_AsStringAndSize(bytes, NULL, &size));
    SHOW_INT(size);
    STATUS(PyBytes_AsStringAndSize(bytes, &contents, NULL));
    SHOW_TEXT(contents);
    STATUS(PyBytes_AsStringAndSize(bytes, &contents, &size));
    SHOW_INT(size);
    STATUS(PyBytes_AsStringAndSize(BYTES("no nul"), &contents, NULL));
    SHOW_TEXT(contents);

    REFS(bytes);
    REFS(keep(PyBytes_FromString("")));
    REFS(keep(PyBytes_FromString("\xff")));
    REFS(keep(PyBytes_FromStringAndSize(NULL, 0)));
    PyObject *blank = keep(PyBytes_FromStringAndSize(NULL, 1));
    PyBytes_AS_STRING(blank)[0] = 'x';
    SHOW(blank), REFS(blank);
    TAKE(PyBytes_FromStringAndSize("", -1));
    TAKE(PyBytes_FromStringAndSize(NULL, PY_SSIZE_T_MAX));
    TAKE(PyBytes_FromStringAndSize(NULL, PY_SSIZE_T_MAX / 2));
    SHOW_INT(PyBytes_Type.tp_basicsize);
    SHOW_INT(PyBytes_Type.tp_itemsize);

    SHOW(BYTES("it's"));
    SHOW(BYTES("'both\" \\ \t\n\r\x1f\x7f\x80"));
    TAKE(PyObject_Str(bytes));
    release_all();
}
