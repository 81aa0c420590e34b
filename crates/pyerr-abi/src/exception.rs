//! Exceptions and tracebacks.
//!
//! In C the fields of `head` are members of each struct itself, at the same offsets.

use core::ffi::{c_char, c_int};

use crate::*;

/// A `BaseException`, and the start of every other exception.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyBaseExceptionObject {
    pub ob_base: PyObject,
    pub dict: *mut PyObject,
    pub args: *mut PyObject,
    pub notes: *mut PyObject,
    pub traceback: *mut PyObject,
    pub context: *mut PyObject,
    pub cause: *mut PyObject,
    pub suppress_context: c_char,
}

/// A `BaseExceptionGroup`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyBaseExceptionGroupObject {
    pub head: PyBaseExceptionObject,
    pub msg: *mut PyObject,
    pub excs: *mut PyObject,
    pub excs_str: *mut PyObject,
}

/// A `SyntaxError`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PySyntaxErrorObject {
    pub head: PyBaseExceptionObject,
    pub msg: *mut PyObject,
    pub filename: *mut PyObject,
    pub lineno: *mut PyObject,
    pub offset: *mut PyObject,
    pub end_lineno: *mut PyObject,
    pub end_offset: *mut PyObject,
    pub text: *mut PyObject,
    pub print_file_and_line: *mut PyObject,
    #[cfg(since = "3.14")]
    pub metadata: *mut PyObject,
}

/// An `ImportError`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyImportErrorObject {
    pub head: PyBaseExceptionObject,
    pub msg: *mut PyObject,
    pub name: *mut PyObject,
    pub path: *mut PyObject,
    pub name_from: *mut PyObject,
}

/// A `UnicodeEncodeError`, `UnicodeDecodeError` or `UnicodeTranslateError`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyUnicodeErrorObject {
    pub head: PyBaseExceptionObject,
    pub encoding: *mut PyObject,
    pub object: *mut PyObject,
    pub start: Py_ssize_t,
    pub end: Py_ssize_t,
    pub reason: *mut PyObject,
}

/// A `SystemExit`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PySystemExitObject {
    pub head: PyBaseExceptionObject,
    pub code: *mut PyObject,
}

/// An `OSError`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyOSErrorObject {
    pub head: PyBaseExceptionObject,
    pub myerrno: *mut PyObject,
    pub strerror: *mut PyObject,
    pub filename: *mut PyObject,
    pub filename2: *mut PyObject,
    /// `characters_written`, or -1.
    pub written: Py_ssize_t,
}

/// A `StopIteration`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyStopIterationObject {
    pub head: PyBaseExceptionObject,
    pub value: *mut PyObject,
}

/// A `NameError`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyNameErrorObject {
    pub head: PyBaseExceptionObject,
    pub name: *mut PyObject,
}

/// An `AttributeError`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyAttributeErrorObject {
    pub head: PyBaseExceptionObject,
    pub obj: *mut PyObject,
    pub name: *mut PyObject,
}

/// A frame.
#[repr(C)]
pub struct PyFrameObject {
    _opaque: [u8; 0],
}

/// One entry of a traceback.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyTracebackObject {
    pub ob_base: PyObject,
    /// The entry of the function that this one called.
    pub tb_next: *mut PyTracebackObject,
    pub tb_frame: *mut PyFrameObject,
    pub tb_lasti: c_int,
    pub tb_lineno: c_int,
}
