/* A class's own attributes read as None until set, take any object, and can be deleted. */
#include "../exception_objects/instances.h"

static void try_attribute(PyObject *class, const char *name) {
    PyObject *error = call(class, NULL), *value = build("[]");
    printf("== %s.%s\n", PyExceptionClass_Name(class), name);
    TAKE(PyObject_GetAttrString(error, name));
    STATUS(PyObject_SetAttrString(error, name, value));
    REFS(value);
    describe(error);
    STATUS(assign(error, name, NULL));
    STATUS(assign(error, name, NULL));
    TAKE(PyObject_GetAttrString(error, name));

    puts("a cycle through it is collected");
    PyList_Append(value, error);
    PyObject_SetAttrString(error, name, value);
    Py_DECREF(error);
    Py_DECREF(value);
    SHOW_INT(PyGC_Collect());
}

void run(void) {
    const struct {
        PyObject *class;
        const char *names[10];
    } layouts[] = {
        {PyExc_OSError, {"errno", "strerror", "filename", "filename2"}},
        {PyExc_ImportError, {"msg", "name", "path", "name_from"}},
        {PyExc_SyntaxError,
         {"msg", "filename", "lineno", "offset", "text", "end_lineno", "end_offset", "print_file_and_line", "_metadata"}},
        {PyExc_AttributeError, {"name", "obj"}},
        {PyExc_NameError, {"name"}},
        {PyExc_StopIteration, {"value"}},
        {PyExc_SystemExit, {"code"}},
    };
    PyGC_Collect();
    for (size_t i = 0; i < sizeof layouts / sizeof *layouts; i++) {
        for (const char *const *name = layouts[i].names; *name; name++) {
            try_attribute(layouts[i].class, *name);
        }
    }
}
