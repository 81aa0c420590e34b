/* __reduce__ gives what rebuilds an instance, and __setstate__ takes its state back. */
#include "../exception_objects/instances.h"

static void reduce(PyObject *error) {
    TAKE(PyObject_CallMethod(error, "__reduce__", NULL));
    TAKE(PyObject_CallMethod(error, "__setstate__", "({si})", "extra", 1));
    TAKE(PyObject_CallMethod(error, "__reduce__", NULL));
    describe(error);
    Py_DECREF(error);
}

void run(void) {
    reduce(call(PyExc_ValueError, "ii", 1, 2));
    reduce(call(PyExc_OSError, "is", 2, "gone"));
    reduce(call(PyExc_OSError, "iss", 2, "gone", "from"));
    reduce(call(PyExc_OSError, "issis", 2, "gone", "from", 9, "to"));
    reduce(call(PyExc_ImportError, "s", "m"));
    reduce(must(construct(PyExc_ImportError, build("()"), build("{sisisi}", "name_from", 1, "path", 2, "name", 3))));
    reduce(call(PyExc_AttributeError, "s", "m"));
    reduce(must(construct(PyExc_AttributeError, build("()"), build("{sisi}", "name", 1, "obj", 2))));
    reduce(call(PyExc_BaseExceptionGroup, "s[N]", "group", call(PyExc_ValueError, NULL)));

    PyObject *error = call(PyExc_AttributeError, NULL);
    TAKE(PyObject_CallMethod(error, "__getstate__", NULL));
    TAKE(PyObject_CallMethod(error, "__setstate__", "(O)", Py_None));
    TAKE(PyObject_CallMethod(error, "__setstate__", "([])"));
    TAKE(PyObject_CallMethod(error, "__setstate__", "({ii})", 1, 2));
    TAKE(PyObject_CallMethod(error, "__setstate__", "({s[i]sisi})", "args", 1, "name", 2, "__cause__", 3));
    TAKE(PyObject_CallMethod(error, "__reduce__", "i", 1));
    describe(error);
    Py_DECREF(error);
}
