//! Reading and writing the digits of an int.

use core::ffi::c_void;

use crate::*;

/// How an int stores its digits. An order of -1 means least significant first. Since 3.14.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyLongLayout {
    pub bits_per_digit: u8,
    pub digit_size: u8,
    pub digits_order: i8,
    pub digit_endianness: i8,
}

/// An int's `value`, or its sign and digits if `digits` is not NULL. Since 3.14.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyLongExport {
    pub value: i64,
    pub negative: u8,
    pub ndigits: Py_ssize_t,
    pub digits: *const c_void,
    pub _reserved: usize,
}

/// An int whose digits are being written. Since 3.14.
#[repr(C)]
pub struct PyLongWriter {
    _opaque: [u8; 0],
}
