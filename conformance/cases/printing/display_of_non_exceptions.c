/* What is not an exception is reported as such; None stands for no exception. */
#include "printing.h"

void run(void) {
    display(build("i", 5));
    display(build("s", "text"));
    display(Py_NewRef(Py_None));
    display(Py_NewRef(PyExc_ValueError));
    display(new_recorder());
    set_sys("stderr", new_recorder());
    display(build("[]"));
}
