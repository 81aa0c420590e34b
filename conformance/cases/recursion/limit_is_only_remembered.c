/* The recursion limit is for Python frames: C recursion does not count against it. */
#include "case.h"

void run(void) {
    SHOW_INT(Py_GetRecursionLimit());
    const int limits[] = {50, 1, 0, -5, 1000000, 20};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(limits); i++) {
        DO(Py_SetRecursionLimit(limits[i]));
        SHOW_INT(Py_GetRecursionLimit());
    }
    int entered = 0;
    while (entered < 5000 && Py_EnterRecursiveCall(" in a loop") == 0) {
        entered++;
    }
    STATUS(entered);
    while (entered-- > 0) {
        Py_LeaveRecursiveCall();
    }
    Py_SetRecursionLimit(1000);
}
