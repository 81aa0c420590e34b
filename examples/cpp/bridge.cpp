// Carry errors both ways between C++ exceptions and the error indicator.
#include <Python.h>

#include <cstdio>
#include <memory>
#include <stdexcept>

// Takes the error that is set, and carries it up the C++ stack.
class PythonError {
public:
    PythonError() : exception(PyErr_GetRaisedException(), Py_DecRef) {}
    void restore() const { PyErr_SetRaisedException(Py_NewRef(exception.get())); }

private:
    std::shared_ptr<PyObject> exception;
};

// No C++ exception may pass through the C API, so a function that C calls runs inside this.
template <typename Work> int guarded(Work work) noexcept {
    try {
        work();
        return 0;
    } catch (const PythonError &error) {
        error.restore();
    } catch (const std::out_of_range &error) {
        PyErr_SetString(PyExc_IndexError, error.what());
    } catch (const std::exception &error) {
        PyErr_SetString(PyExc_RuntimeError, error.what());
    }
    return -1;
}

static void select_channel(PyObject *number) {
    long channel = PyLong_AsLong(number);
    if (channel == -1 && PyErr_Occurred()) {
        throw PythonError();
    }
    if (channel < 1) {
        throw std::out_of_range("channels start at 1");
    }
    std::printf("channel %ld\n", channel);
}

int main() {
    Py_Initialize();
    for (PyObject *number : {Py_True, Py_False, Py_None}) {
        if (guarded([&] { select_channel(number); }) < 0) {
            PyErr_Print();
        }
    }
    return Py_FinalizeEx() < 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
