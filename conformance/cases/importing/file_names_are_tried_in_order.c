/* In a folder, a package beats a version-tagged file, then abi3, then plain .so. Earlier folders win. */
#include "files.h"

void run(void) {
    const char *files[] = {
        "a/sample.so",
        "b/sample.so", "b/sample.abi3.so",
        "c/sample.so", "c/sample.abi3.so", "c/sample" TAGGED,
        "d/sample" TAGGED, "d/sample/__init__.so",
        "e/sample.so", "e/sample/unrelated.so",
        "f/sample.cpython-27-x86_64-linux-gnu.so", "f/Sample.so", "f/sample", "f/sample.so/inside.so",
        "sample.so",
    };
    for (size_t i = 0; i < Py_ARRAY_LENGTH(files); i++) {
        place("relay", files[i]);
    }
    relay_to(init_in_two_phases);
    const char *folders[] = {"a", "b", "c", "d", "e", "f", "", ".", "a/", "b/../a", "./b", "absent", "sample.so"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(folders); i++) {
        printf("in \"%s\": ", folders[i]);
        SEARCH("[s]", folders[i]);
        try_import("sample");
    }
    SEARCH("[iOyssss]", 1, Py_None, "c", "absent", "f", "a", "c");
    try_import("sample");
    SEARCH("(s)", "b");
    try_import("sample");
    SEARCH("[s]", "");
    try_import("a/sample");
    try_import("a.");
    try_import(".sample");
    SEARCH("[s#]", "a\0b", (Py_ssize_t)3);
    try_import("sample");
    SEARCH("i", 5);
    try_import("sample");
    PySys_SetObject("path", NULL);
    try_import("sample");
}
