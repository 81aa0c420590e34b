/* A file that cannot be loaded, needs a missing function or has no init function is an ImportError. */
#include "files.h"

void run(void) {
    place("lacking", "lacking.so");
    place("lacking", "package/lacking.so");
    place("relay", "misnamed.so");
    place("relay", "package/misnamed.so");
    place("relay", "with-dash.so");
    place("relay", "café.so");
    place("relay", "thé.so");
    WRITE_FILE("empty.so", "");
    WRITE_FILE("package/not-elf.so", "This is text, and long enough to be taken for the header of a shared library.\n");
    relay_to(init_in_two_phases);
    SEARCH("[s]", "");
    const char *names[] = {"lacking", "package.lacking", "misnamed", "package.misnamed", "with-dash", "café", "thé", "empty", "package.not-elf"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        try_import(names[i]);
    }
}
