/* The printing behind case.h. */
#include "case.h"

/* Deep enough to show a chain's shape, and a bound on one that loops. */
enum { DEEPEST_LINK = 4 };

/* Output written before a crash or an exit must not be lost. */
__attribute__((constructor)) static void unbuffer_stdout(void) {
    setvbuf(stdout, NULL, _IONBF, 0);
}

/* Whether `place` names a source file of libpython or of libpyerr. */
static int is_in_the_library(const char *place) {
    return strstr(place, "Objects/") || strstr(place, "Python/") || strstr(place, "Modules/") ||
           strstr(place, "Include/") || strstr(place, ".rs:");
}

/* The SystemError for a bad argument starts with the file and line that noticed it. A place in the
   library differs between two builds of one CPython, so it is left out. A case's own is shown. */
static void print_without_library_place(const char *repr) {
    char place[4096];
    int end = 0;
    sscanf(repr, "SystemError('%4095[^']')%n", place, &end);
    const char *complaint = end && !repr[end] ? strstr(place, ": bad argument to internal function") : NULL;
    if (complaint && is_in_the_library(place)) {
        printf("SystemError('<the library>%s')", complaint);
    } else {
        fputs(repr, stdout);
    }
}

static void print_repr(PyObject *object) {
    PyObject *repr = PyObject_Repr(object);
    const char *text = repr ? PyUnicode_AsUTF8(repr) : NULL;
    if (text) {
        print_without_library_place(text);
    } else {
        printf("<%s whose repr raises %s>", Py_TYPE(object)->tp_name, ((PyTypeObject *)PyErr_Occurred())->tp_name);
        PyErr_Clear();
    }
    Py_XDECREF(repr);
}

static void print_exception(const char *role, PyObject *exception, int depth);

#ifdef CASE_PORTABLE
#include "portable.h"
#else
#define take_error PyErr_GetRaisedException

/* Reads the fields, so that no function under test stands between a case and what it is shown. */
static void print_links(PyObject *exception, int depth) {
    PyBaseExceptionObject *fields = (PyBaseExceptionObject *)exception;
    PyObject *notes = fields->dict ? PyDict_GetItemString(fields->dict, "__notes__") : NULL;
    if (notes) {
        print_exception("notes", notes, depth);
    }
    if (fields->cause) {
        print_exception("cause", fields->cause, depth);
    }
    if (fields->context) {
        print_exception(fields->suppress_context ? "suppressed context" : "context", fields->context, depth);
    }
}
#endif

static void print_exception(const char *role, PyObject *exception, int depth) {
    printf("%*s%s ", 2 * depth, "", role);
    print_repr(exception);
    putchar('\n');
    if (PyExceptionInstance_Check(exception) && depth <= DEEPEST_LINK) {
        print_links(exception, depth + 1);
    }
}

static void print_and_release(PyObject *error) {
    if (error) {
        print_exception("raised", error, 1);
        Py_DECREF(error);
    }
}

static void print_value(const char *label, PyObject *object) {
    printf("%s = ", label);
    if (object) {
        print_repr(object);
    } else {
        fputs("NULL", stdout);
    }
    putchar('\n');
}

void case_show(const char *label, PyObject *object) {
    PyObject *error = take_error();
    print_value(label, object);
    print_and_release(error);
}

void case_take(const char *label, PyObject *object) {
    case_show(label, object);
    Py_XDECREF(object);
}

void case_status(const char *label, long long status) {
    printf("%s = %lld\n", label, status);
    print_and_release(take_error());
}

void case_done(const char *label) {
    puts(label);
    print_and_release(take_error());
}

void case_show_error(void) {
    PyObject *error = take_error();
    if (!error) {
        puts("  no error");
    }
    print_and_release(error);
}

void case_show_text(const char *label, const char *text) {
    printf(text ? "%s = \"%s\"\n" : "%s = %s\n", label, text ? text : "NULL");
}

void case_show_pending_class(PyObject *pending) {
    printf("pending: %s\n", pending ? ((PyTypeObject *)pending)->tp_name : "nothing");
}

PyObject *case_must(const char *label, PyObject *object) {
    if (!object) {
        printf("set-up failed: %s\n", label);
        case_show_error();
        exit(CASE_BROKEN);
    }
    return object;
}

void write_file(const char *name, const char *bytes, size_t size) {
    FILE *file = fopen(name, "wb");
    if (!file || fwrite(bytes, 1, size, file) != size || fclose(file) != 0) {
        perror(name);
        exit(CASE_BROKEN);
    }
}
