/* A class's buffer slots are its methods __buffer__ and __release_buffer__, and subclasses keep them. */
#include "../values/samples.h"

static int lend(PyObject *self, Py_buffer *view, int flags) {
    printf("lend with flags %d\n", flags);
    return PyBuffer_FillInfo(view, self, "abc", 3, 1, flags);
}

static void take_back(PyObject *Py_UNUSED(self), Py_buffer *Py_UNUSED(view)) {
    puts("take back");
}

void run(void) {
    PyObject *class = CLASS("demo.Lender", &PyBaseObject_Type, {Py_bf_getbuffer, lend}, {Py_bf_releasebuffer, take_back});
    PyObject *derived = call(&PyType_Type, "s(O){}", "Derived", class), *bytes = build("y", "xy");
    EACH(lender, build("(NNNO)", PyObject_CallNoArgs(class), PyObject_CallNoArgs(derived), PyByteArray_FromObject(bytes), bytes)) {
        EACH(arguments, build("(()(ii)(s)(L)(i))", 0, 0, "flags", 1LL << 40, PyBUF_WRITABLE)) {
            TAKE(METHOD(lender, "__buffer__", "O", arguments));
        }
        PyObject *view = must(METHOD(lender, "__buffer__", "i", PyBUF_SIMPLE));
        TAKE(PySequence_List(view));
        EACH(argument, build("(iNNOO)", 1, PyMemoryView_FromMemory("", 0, PyBUF_READ), PyMemoryView_FromObject(bytes), view, view)) {
            TAKE(METHOD(lender, "__release_buffer__", "(O)", argument));
        }
        TAKE(METHOD(lender, "__release_buffer__", NULL));
        Py_DECREF(view);
        REFS(lender);
    }
    Py_DECREF(bytes);
    Py_DECREF(derived);
    Py_DECREF(class);
}
