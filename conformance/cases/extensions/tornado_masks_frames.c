/* tornado's extension, built for the stable ABI, masks data with exactly four bytes. */
#include "probing.h"

void run(void) {
    PyObject *module = load("tornado.speedups");
    VARY(module, "websocket_mask", "yy", "mask", "a frame of more than eight bytes");
    Py_DECREF(module);
}
