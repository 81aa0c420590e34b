//! Strings, bytes and byte arrays.

use core::ffi::{c_char, c_int, c_void};

use crate::*;

pub type Py_UCS1 = u8;
pub type Py_UCS2 = u16;
pub type Py_UCS4 = u32;

/// The bytes that each character of a string takes.
pub const PyUnicode_1BYTE_KIND: c_int = 1;
pub const PyUnicode_2BYTE_KIND: c_int = 2;
pub const PyUnicode_4BYTE_KIND: c_int = 4;

/// Bit fields in C. [`unicode_state`] has their positions.
pub type _PyUnicodeObject_state = u32;

/// The bits of a string's `state`.
pub mod unicode_state {
    pub const INTERNED_MASK: u32 = 0b11;
    pub const KIND_SHIFT: u32 = 2;
    pub const KIND_MASK: u32 = 0b111 << KIND_SHIFT;
    pub const COMPACT: u32 = 1 << 5;
    pub const ASCII: u32 = 1 << 6;
    pub const STATICALLY_ALLOCATED: u32 = 1 << 7;
}

/// The start of every `str`. The characters of a compact ASCII string follow it.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyASCIIObject {
    pub ob_base: PyObject,
    pub length: Py_ssize_t,
    /// -1 until it is computed.
    pub hash: Py_hash_t,
    pub state: _PyUnicodeObject_state,
}

/// The start of any other `str`. The characters of a compact string follow it.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyCompactUnicodeObject {
    pub _base: PyASCIIObject,
    pub utf8_length: Py_ssize_t,
    /// NULL until someone asks for the UTF-8 form.
    pub utf8: *mut c_char,
}

/// Where the characters of a string that is not compact are.
#[repr(C)]
#[derive(Clone, Copy)]
pub union _PyUnicodeObject_data {
    pub any: *mut c_void,
    pub latin1: *mut Py_UCS1,
    pub ucs2: *mut Py_UCS2,
    pub ucs4: *mut Py_UCS4,
}

/// An instance of a subclass of `str`, whose characters are elsewhere.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyUnicodeObject {
    pub _base: PyCompactUnicodeObject,
    pub data: _PyUnicodeObject_data,
}

/// A string being built. Since 3.14.
#[repr(C)]
pub struct PyUnicodeWriter {
    _opaque: [u8; 0],
}

/// A `bytes`, whose contents and a NUL follow it.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyBytesObject {
    pub ob_base: PyVarObject,
    /// -1 until it is computed.
    pub ob_shash: Py_hash_t,
    pub ob_sval: [c_char; 1],
}

/// A `bytearray`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyByteArrayObject {
    pub ob_base: PyVarObject,
    pub ob_alloc: Py_ssize_t,
    pub ob_bytes: *mut c_char,
    pub ob_start: *mut c_char,
    pub ob_exports: Py_ssize_t,
    #[cfg(since = "3.15")]
    pub ob_bytes_object: *mut PyObject,
}

/// The classes of a byte in `_Py_ctype_table`.
pub const PY_CTF_LOWER: core::ffi::c_uint = 0x01;
pub const PY_CTF_UPPER: core::ffi::c_uint = 0x02;
pub const PY_CTF_DIGIT: core::ffi::c_uint = 0x04;
pub const PY_CTF_SPACE: core::ffi::c_uint = 0x08;
pub const PY_CTF_XDIGIT: core::ffi::c_uint = 0x10;
