//! The header that every object starts with, and the scalars of the object protocol.

use core::ffi::{c_int, c_uint};

use crate::*;

pub type Py_ssize_t = isize;
pub type Py_hash_t = isize;
pub type Py_uhash_t = usize;

/// The start of every object. One whose count has bit 31 set is never freed.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyObject {
    #[cfg(since = "3.14")]
    pub ob_refcnt: u32,
    #[cfg(since = "3.14")]
    pub ob_overflow: u16,
    #[cfg(since = "3.14")]
    pub ob_flags: u16,
    #[cfg(before = "3.14")]
    pub ob_refcnt: Py_ssize_t,
    pub ob_type: *mut PyTypeObject,
}

/// The start of an object that holds a number of items.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyVarObject {
    pub ob_base: PyObject,
    pub ob_size: Py_ssize_t,
}

#[cfg(before = "3.14")]
pub const _Py_IMMORTAL_REFCNT: u32 = 0xFFFFFFFF;
#[cfg(since = "3.14")]
pub const _Py_IMMORTAL_INITIAL_REFCNT: u32 = 3 << 30;
#[cfg(since = "3.14")]
pub const _Py_IMMORTAL_MINIMUM_REFCNT: u32 = 1 << 31;

/// The bits of `ob_flags`.
#[cfg(since = "3.14")]
pub const _Py_IMMORTAL_FLAGS: u16 = 1;
#[cfg(since = "3.14")]
pub const _Py_STATICALLY_ALLOCATED_FLAG: u16 = 4;
#[cfg(since = "3.14")]
pub const _Py_STATIC_FLAG_BITS: u16 = _Py_STATICALLY_ALLOCATED_FLAG | _Py_IMMORTAL_FLAGS;

/// The operators of a rich comparison.
pub const Py_LT: c_int = 0;
pub const Py_LE: c_int = 1;
pub const Py_EQ: c_int = 2;
pub const Py_NE: c_int = 3;
pub const Py_GT: c_int = 4;
pub const Py_GE: c_int = 5;

/// Write `str(object)` rather than `repr(object)`.
pub const Py_PRINT_RAW: c_int = 1;

/// The arguments of `Py_GetConstant`.
pub const Py_CONSTANT_NONE: c_uint = 0;
pub const Py_CONSTANT_FALSE: c_uint = 1;
pub const Py_CONSTANT_TRUE: c_uint = 2;
pub const Py_CONSTANT_ELLIPSIS: c_uint = 3;
pub const Py_CONSTANT_NOT_IMPLEMENTED: c_uint = 4;
pub const Py_CONSTANT_ZERO: c_uint = 5;
pub const Py_CONSTANT_ONE: c_uint = 6;
pub const Py_CONSTANT_EMPTY_STR: c_uint = 7;
pub const Py_CONSTANT_EMPTY_BYTES: c_uint = 8;
pub const Py_CONSTANT_EMPTY_TUPLE: c_uint = 9;

/// The parameters of numeric hashes.
pub const PyHASH_BITS: c_int = 61;
pub const PyHASH_INF: c_int = 314159;

pub const PyHASH_MODULUS: usize = (1 << PyHASH_BITS) - 1;
pub const PyHASH_MULTIPLIER: usize = 1000003;
