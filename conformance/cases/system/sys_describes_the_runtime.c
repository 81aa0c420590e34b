/* The attributes of sys that say which Python this is. */
#include "case.h"

void run(void) {
    const char *names[] = {"__name__", "platform", "maxsize", "maxunicode", "byteorder", "api_version", "abiflags",
                           "argv",     "warnoptions", "last_exc", "tracebacklimit", "exit", "exception", "exc_info"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        case_show(names[i], PySys_GetObject(names[i]));
    }
    PyObject *version = PySys_GetObject("version_info");
    ATTR(version, "major");
    ATTR(version, "minor");
    ATTR(version, "releaselevel");
    SHOW(Py_TYPE(version));
    SHOW(PyTuple_GetItem(version, 1));
    STATUS(PyTuple_Size(version));
    STATUS(PyLong_AsLong(PySys_GetObject("hexversion")) >> 16);
    printf("%.5s\n", PyUnicode_AsUTF8(PySys_GetObject("version")));
    SHOW_INT(PySys_GetObject("modules") == PyImport_GetModuleDict());
}
