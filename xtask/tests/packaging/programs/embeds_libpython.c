/* A program on the real libpython, which opens libpyerr too: LIBRARY deep|plain. */
#include <Python.h>

#include <dlfcn.h>

int main(int argc, char **argv) {
    Py_Initialize();
    /* This use copies libpython's object into the executable, where a copy of ours would be too. */
    if (argc != 3 || Py_TYPE(PyExc_KeyError) != &PyType_Type) {
        return 2;
    }
    void *pyerr = dlopen(argv[1], RTLD_NOW | (strcmp(argv[2], "deep") == 0 ? RTLD_DEEPBIND : 0));
    if (!pyerr) {
        fprintf(stderr, "%s\n", dlerror());
        return 2;
    }
    ((void (*)(void))dlsym(pyerr, "Py_Initialize"))();
    return ((int (*)(void))dlsym(pyerr, "Py_FinalizeEx"))() || Py_FinalizeEx();
}
