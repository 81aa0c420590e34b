/* What a conformance case is written with.
 *
 * A case defines run(), which is called between Py_Initialize and Py_FinalizeEx, and prints what it
 * sees. It holds no expected values: those come from running it on libpython. A case about start-up
 * or exit defines main() instead. */
#ifndef CASE_H
#define CASE_H

#include <Python.h>
#include <stddef.h>

void run(void);

/* These print the expression and its value. They then print and clear the error, if one is set. */
#define SHOW(borrowed) case_show(#borrowed, (PyObject *)(borrowed))
#define TAKE(owned) case_take(#owned, (PyObject *)(owned))
#define ATTR(object, name) case_take(#object "." name, PyObject_GetAttrString((PyObject *)(object), name))
#define STATUS(integer) case_status(#integer, (long long)(integer))
#define DO(statement) do { statement; case_done(#statement); } while (0)

/* Prints and clears the error: its repr, cause, context and notes. Says so if none is set. */
#define SHOW_ERROR() case_show_error()

/* These call nothing in the library, so an error that is set stays exactly as it is. */
#define SHOW_INT(integer) printf("%s = %lld\n", #integer, (long long)(integer))
#define SHOW_TEXT(text) case_show_text(#text, (text))
#define REFS(object) printf("refs(%s) = %lld\n", #object, (long long)Py_REFCNT((PyObject *)(object)))
#define PENDING() case_show_pending_class(PyErr_Occurred())

/* A non-PIE program has addresses of its own for the library's functions. Whether libpython's slots
 * hold those depends on how it was linked (Debian's do not), so there it has no one answer. */
#ifdef __PIC__
#define SLOT_IS(slot, function) printf("%s is %s = %d\n", #slot, #function, (void *)(slot) == (void *)(function))
#else
#define SLOT_IS(slot, function) (void)(slot)
#endif

/* Set-up that is not under test. Each returns a new reference, or fails the case. */
#define must(owned) case_must(#owned, (PyObject *)(owned))
#define build(...) must(Py_BuildValue(__VA_ARGS__))
#define call(callable, ...) must(PyObject_CallFunction((PyObject *)(callable), __VA_ARGS__))

/* Writes a file in the case's working directory, which starts empty. */
void write_file(const char *name, const char *bytes, size_t size);
#define WRITE_FILE(name, literal) write_file(name, literal, sizeof(literal) - 1)

/* A size in the tens of thousands or more. The checks of memory, which are slow, divide it. */
#ifndef SCALED
#define SCALED(size) (size)
#endif

/* The exit status of a case whose set-up failed. It fails the run even when both libraries agree. */
#define CASE_BROKEN 99

void case_show(const char *label, PyObject *object);
void case_take(const char *label, PyObject *object);
void case_status(const char *label, long long status);
void case_done(const char *label);
void case_show_error(void);
void case_show_text(const char *label, const char *text);
void case_show_pending_class(PyObject *pending);
PyObject *case_must(const char *label, PyObject *object);

#endif
