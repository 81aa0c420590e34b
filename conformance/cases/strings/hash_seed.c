/* PYTHONHASHSEED selects the key of the hash. */
#include "case.h"

int main(void) {
    setenv("PYTHONHASHSEED", "4294967295", 1);
    Py_Initialize();
    PyObject *text = build("s", "seeded");
    STATUS(PyObject_Hash(text));
    Py_DECREF(text);
    return Py_FinalizeEx();
}
