/* Who owns the references to code, frames and lines of source. */
#include "counts.h"
#include <frameobject.h>

void run(void) {
    PyCodeObject *code = (PyCodeObject *)must(PyCode_NewEmpty("file.c", "function", 1));
    REFS(code);
    PyObject *globals = build("{}"), *locals = build("{}"), *name = build("s", "source.py");
    PyFrameObject *frame = (PyFrameObject *)must(PyFrame_New(PyThreadState_Get(), code, globals, locals));
    REFS(frame);
    NEW_SHARED(PyFrame_GetCode(frame));
    NEW_SHARED(PyFrame_GetGlobals(frame));
    NEW_SHARED(PyFrame_GetLocals(frame));
    NEW_SHARED(PyFrame_GetBuiltins(frame));

    WRITE_FILE("source.py", "a line\n");
    NEW(PyErr_ProgramText("source.py", 1));
    NEW(PyErr_ProgramTextObject(name, 1));
    RELEASE((PyObject *)frame, (PyObject *)code, globals, locals, name);
}
