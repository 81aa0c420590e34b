/* A loop tries again for as long as memory is short. */
#include "program.h"

int main(void) {
    Py_Initialize();
    PyObject *list;
#ifdef MENDED
    list = PyList_New(0);
#else
    while (!(list = PyList_New(0))) { PyErr_Clear(); usleep(1000); } /* sweep: hang */
#endif
    return finish(list);
}
