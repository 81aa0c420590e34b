/* PyImport_ImportModuleLevel resolves relative names, imports what the from-list names, and picks its result. */
#include "files.h"

static void import(const char *name, PyObject *globals, PyObject *from_list, int level) {
    printf("level %d, ", level);
    show(name, PyImport_ImportModuleLevel(name, globals, NULL, from_list, level));
    Py_XDECREF(globals);
    Py_XDECREF(from_list);
}

void run(void) {
    place("relay", "top/sample.so");
    place("relay", "top/middle/sample.so");
    place("relay", "top/starred/sample.so");
    place("lacking", "top/lacking.so");
    relay_to(init_in_two_phases);
    SEARCH("[s]", "");
    import("top.middle.sample", NULL, NULL, 0);
    import("top.middle.sample", NULL, build("()"), 0);
    import("top.middle.sample", NULL, build("[i]", 1), 0);
    import("top", NULL, build("[ss]", "sample", "absent"), 0);
    SHOW_ATTRIBUTES(PyImport_AddModule("top"), "sample", "absent");
    import("top", NULL, build("[s]", "lacking"), 0);
    import("top", NULL, build("[i]", 1), 0);
    import("top", NULL, build("i", 1), 0);
    import("top.starred", NULL, build("[s]", "*"), 0);
    PyModule_Add(PyImport_AddModule("top.starred"), "__all__", build("[ssO]", "*", "sample", Py_None));
    import("top.starred", NULL, build("[s]", "*"), 0);
    SHOW_ATTRIBUTES(PyImport_AddModule("top.starred"), "sample");

    for (int level = -1; level < 4; level++) {
        import("sample", build("{ss}", "__package__", "top.middle"), NULL, level);
        import("", build("{ss}", "__package__", "top.middle"), NULL, level);
    }
    import("middle.sample", build("{ss}", "__package__", "top"), NULL, 1);
    PyObject *spec = must(PyImport_ImportModule("top.sample"));
    Py_SETREF(spec, must(PyObject_GetAttrString(spec, "__spec__")));
    PyObject *all_globals[] = {
        NULL, build("[]"), build("{}"), build("{ss}", "__package__", ""), build("{si}", "__package__", 1),
        build("{sO}", "__spec__", spec), build("{sOss}", "__spec__", spec, "__package__", "top.middle"),
        build("{ss}", "__name__", "top.x"), build("{sss[]}", "__name__", "top", "__path__"),
        build("{ss}", "__name__", "top"), build("{si}", "__name__", 1),
    };
    for (size_t i = 0; i < Py_ARRAY_LENGTH(all_globals); i++) {
        import("sample", all_globals[i], NULL, 1);
    }
    TAKE(PyImport_ImportModuleLevelObject(NULL, NULL, NULL, NULL, 0));
    TAKE(PyImport_ImportModuleLevelObject(spec, NULL, NULL, NULL, 0));
    extern PyObject *PyImport_ImportModuleNoBlock(const char *name);
    show("by its old name", PyImport_ImportModuleNoBlock("top.sample"));
    Py_DECREF(spec);
}
