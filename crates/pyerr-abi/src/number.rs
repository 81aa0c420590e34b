//! Integers and floats.

use core::ffi::c_int;

use crate::*;

pub type digit = u32;

/// The bits of a `digit` that are in use.
pub const PyLong_SHIFT: c_int = 30;

pub const PyLong_BASE: digit = 1 << PyLong_SHIFT;
pub const PyLong_MASK: digit = PyLong_BASE - 1;

/// The bits of `lv_tag` that hold the sign: 0 is positive, 1 zero and 2 negative.
pub const _PyLong_SIGN_MASK: usize = 3;

/// The number of digits is `lv_tag` shifted right by this much.
pub const _PyLong_NON_SIZE_BITS: usize = 3;

/// A sign and a magnitude.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct _PyLongValue {
    pub lv_tag: usize,
    /// Least significant first.
    pub ob_digit: [digit; 1],
}

/// An `int` or a `bool`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyLongObject {
    pub ob_base: PyObject,
    pub long_value: _PyLongValue,
}

/// A `float`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyFloatObject {
    pub ob_base: PyObject,
    pub ob_fval: f64,
}

/// A complex number as a C value.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Py_complex {
    pub real: f64,
    pub imag: f64,
}

/// Native byte order, and an unsigned buffer.
pub const Py_ASNATIVEBYTES_DEFAULTS: c_int = -1;
pub const Py_ASNATIVEBYTES_BIG_ENDIAN: c_int = 0;
pub const Py_ASNATIVEBYTES_LITTLE_ENDIAN: c_int = 1;
pub const Py_ASNATIVEBYTES_NATIVE_ENDIAN: c_int = 3;
pub const Py_ASNATIVEBYTES_UNSIGNED_BUFFER: c_int = 4;
pub const Py_ASNATIVEBYTES_REJECT_NEGATIVE: c_int = 8;
pub const Py_ASNATIVEBYTES_ALLOW_INDEX: c_int = 16;

/// A time or an interval, in nanoseconds.
pub type PyTime_t = i64;

/// A `complex`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyComplexObject {
    pub ob_base: PyObject,
    pub cval: Py_complex,
}
