/* A finished writer gives a new reference. */
#include "counts.h"

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

void run(void) {
    _PyUnicodeWriter private_writer;
    _PyUnicodeWriter_Init(&private_writer);
    _PyUnicodeWriter_WriteASCIIString(&private_writer, "some text", 6);
    NEW(_PyUnicodeWriter_Finish(&private_writer));
#if PY_MINOR_VERSION >= 14 /* PyUnicodeWriter is new in 3.14. */
    PyUnicodeWriter *writer = PyUnicodeWriter_Create(0);
    PyUnicodeWriter_WriteUTF8(writer, "some text", 6);
    NEW(PyUnicodeWriter_Finish(writer));
#endif
}
