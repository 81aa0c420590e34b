/* A file that is not where its name says is looked for along sys.path, each reader in its own way. */
#include "tracebacks.h"

void run(void) {
    mkdir("lib", 0700);
    mkdir("lib/package", 0700);
    mkdir("folder.c", 0700);
    WRITE_FILE("lib/top.c", "in lib\n");
    WRITE_FILE("lib/folder.c", "behind a folder\n");
    WRITE_FILE("lib/package/inner.c", "in the package\n");
    WRITE_FILE("<string>", "a file with a reserved name\n");
    WRITE_FILE("<half", "a file with an odd name\n");
    WRITE_FILE("<frozen x", "a file with a frozen name\n");
    Py_DECREF(must(PyImport_ImportModule("traceback")));
    PyObject *entries = build("[iss]", 5, "missing", "lib");
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(entries); i++) {
        PyList_Append(PySys_GetObject("path"), PyList_GET_ITEM(entries, i));
    }
    Py_DECREF(entries);
    const char *names[] = {"top.c", "package/inner.c", "elsewhere/top.c", "/elsewhere/top.c", "folder.c", "missing.c", "",
                           "<string>", "<half", "<frozen x", "<stdin-3>"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        show_source_line(names[i], 1);
    }
}
