/* PyBytes_Join takes any objects that lend a buffer, and Py_HashBuffer hashes memory as a bytes would. */
/* Not on 3.13: both functions are new in 3.14 */
#include "../values/samples.h"

void run(void) {
    PyObject *comma = build("y", ", "), *sub = subclassed(&PyBytes_Type, build("y", "sub"));
    EACH(items, build("([][y](O)[yOy][ys]yiN)", "only", sub, "a", sub, "", "a", "text", "ab", 1, with_items(build("(yO)", "a", PyExc_KeyError)))) {
        TAKE(PyBytes_Join(comma, items));
        TAKE(PyBytes_Join(sub, items));
    }
    TAKE(PyBytes_Join(Py_None, comma));
    TAKE(PyBytes_Join(NULL, comma));
    REFS(sub);
    SHOW_INT(Py_HashBuffer(", ", 2));
    SHOW_INT(Py_HashBuffer(NULL, 0));
    Py_DECREF(sub);
    Py_DECREF(comma);
}
