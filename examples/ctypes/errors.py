"""Use libpyerr from inside a real Python: python3 errors.py PREFIX/lib/libpyerr.so

The two share no objects, so libpyerr's are plain addresses here, never `ctypes.py_object`.
"""

import ctypes
import os
import sys
from ctypes import c_char_p, c_int, c_void_p

# Without RTLD_DEEPBIND, libpyerr's own uses of None and type would bind to this interpreter's.
pyerr = ctypes.CDLL(sys.argv[1], mode=os.RTLD_DEEPBIND)

for name, result, *parameters in [
    ("PyErr_SetString", None, c_void_p, c_char_p),
    ("PyErr_ExceptionMatches", c_int, c_void_p),
    ("PyErr_GetRaisedException", c_void_p),
    ("PyObject_GetAttrString", c_void_p, c_void_p, c_char_p),
    ("PyObject_Repr", c_void_p, c_void_p),
    ("PyUnicode_AsUTF8", c_char_p, c_void_p),
    ("Py_DecRef", None, c_void_p),
]:
    function = getattr(pyerr, name)
    function.restype, function.argtypes = result, parameters


def exception_class(name):
    return c_void_p.in_dll(pyerr, f"PyExc_{name}")


def show(label, address):
    text = pyerr.PyObject_Repr(address)
    print(f"{label}: {pyerr.PyUnicode_AsUTF8(text).decode()}")
    pyerr.Py_DecRef(text)


# 0 leaves the signal handlers to this interpreter.
pyerr.Py_InitializeEx(0)

pyerr.PyErr_SetString(exception_class("KeyError"), b"port")
print("is a LookupError:", pyerr.PyErr_ExceptionMatches(exception_class("LookupError")))
error = pyerr.PyErr_GetRaisedException()
show("raised", error)

cause = pyerr.PyObject_GetAttrString(error, b"__cause__")
show("cause", cause)
print("is this interpreter's None:", cause == id(None))

pyerr.Py_DecRef(cause)
pyerr.Py_DecRef(error)
sys.exit(pyerr.Py_FinalizeEx())
