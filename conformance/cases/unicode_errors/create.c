/* PyUnicodeDecodeError_Create copies its arguments into a new instance. */
#include "../exception_objects/instances.h"

void run(void) {
    DESCRIBE(PyUnicodeDecodeError_Create("utf-8", "a\xff\0c", 4, 1, 2, "invalid start byte"));
    DESCRIBE(PyUnicodeDecodeError_Create("", "", 0, -5, 99, ""));
    DESCRIBE(PyUnicodeDecodeError_Create("utf-8", "up to the NUL", -1, 0, 3, "caf\xc3\xa9"));
    DESCRIBE(PyUnicodeDecodeError_Create("\xff", "a", 1, 0, 1, "reason"));
    DESCRIBE(PyUnicodeDecodeError_Create("utf-8", "a", 1, 0, 1, "\xfe"));
    DESCRIBE(PyUnicodeDecodeError_Create(NULL, "a", 1, 0, 1, "reason"));
    DESCRIBE(PyUnicodeDecodeError_Create("utf-8", NULL, 1, 0, 1, "reason"));
    DESCRIBE(PyUnicodeDecodeError_Create("utf-8", "a", 1, 0, 1, NULL));
}
