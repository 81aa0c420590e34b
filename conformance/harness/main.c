/* The main() of a case that defines only run(). It is linked from an archive, so a case's own wins. */
#include "case.h"

int main(void) {
    Py_Initialize();
    run();
    if (PyErr_Occurred()) {
        puts("left set:");
        SHOW_ERROR();
    }
    return Py_FinalizeEx() < 0 ? 120 : 0;
}
