/* Laying out extension files in the working directory, and showing results without its path. */
#pragma once
#include "case.h"

#include <dlfcn.h>
#include <sys/stat.h>
#include <unistd.h>

#define TAGGED ".cpython-" Py_STRINGIFY(PY_MAJOR_VERSION) Py_STRINGIFY(PY_MINOR_VERSION) "-x86_64-linux-gnu.so"

/* The path of a library that was built from conformance/extensions. */
static inline const char *built(const char *library) {
    static char path[4096];
    snprintf(path, sizeof path, "%s/%s.so", getenv("PYTHONPATH"), library);
    return path;
}

/* Makes the folders of a path, and then the file as a link to a built library. */
static inline void place(const char *library, const char *path) {
    char folder[256];
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        snprintf(folder, sizeof folder, "%.*s", (int)(slash - path), path);
        mkdir(folder, 0777);
    }
    if (symlink(built(library), path) != 0) {
        exit(CASE_BROKEN);
    }
}

/* Chooses what the init functions of the relay library do. */
static inline void relay_to(PyObject *(*init)(void)) {
    *(PyObject *(**)(void))dlsym(dlopen(built("relay"), RTLD_NOW), "relay_init") = init;
}

/* Makes sys.path a list that Py_BuildValue builds. */
#define SEARCH(...) do { PyObject *path = build(__VA_ARGS__); PySys_SetObject("path", path); Py_DECREF(path); } while (0)

static inline void print_without_folder(PyObject *object) {
    char folder[4096];
    PyObject *repr = must(PyObject_Repr(object));
    const char *rest = PyUnicode_AsUTF8(repr), *here = getcwd(folder, sizeof folder);
    for (const char *found; (found = strstr(rest, here)); rest = found + strlen(here)) {
        printf("%.*sHERE", (int)(found - rest), rest);
    }
    puts(rest);
    Py_DECREF(repr);
}

/* Shows and releases a result, or shows and clears the error with what it says of the module. */
static inline void show(const char *label, PyObject *owned) {
    PyObject *error = PyErr_GetRaisedException();
    printf(owned ? "%s = " : "%s raised ", label);
    print_without_folder(owned ? owned : error);
    if (error && PyErr_GivenExceptionMatches(error, PyExc_ImportError)) {
        show("  name", PyObject_GetAttrString(error, "name"));
        show("  path", PyObject_GetAttrString(error, "path"));
    }
    PyObject *cause = error ? PyException_GetCause(error) : NULL;
    if (cause) {
        show("  cause", cause);
    }
    Py_XDECREF(error);
    Py_XDECREF(owned);
}

static inline void show_attributes(PyObject *object, const char *const *names) {
    for (; *names; names++) {
        show(*names, PyObject_GetAttrString(object, *names));
    }
}

#define SHOW_ATTRIBUTES(object, ...) show_attributes(object, (const char *[]){__VA_ARGS__, NULL})

/* Imports a module, shows the outcome, and takes it out of sys.modules again. */
static inline void try_import(const char *name) {
    show(name, PyImport_ImportModule(name));
    printf("  was in sys.modules: %d\n", PyDict_PopString(PyImport_GetModuleDict(), name, NULL));
}

static inline PyObject *init_in_two_phases(void) {
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "unused"};
    return PyModuleDef_Init(&definition);
}
