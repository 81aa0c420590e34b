//! Locks and thread-specific storage.

use core::ffi::{c_int, c_uint, c_void};

/// A lock of one byte, which is unlocked when it is zero.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyMutex {
    pub _bits: u8,
}

pub type PyThread_type_lock = *mut c_void;

pub const WAIT_LOCK: c_int = 1;
pub const NOWAIT_LOCK: c_int = 0;

/// How a wait for a lock ended.
pub type PyLockStatus = c_uint;

pub const PY_LOCK_FAILURE: PyLockStatus = 0;
pub const PY_LOCK_ACQUIRED: PyLockStatus = 1;
pub const PY_LOCK_INTR: PyLockStatus = 2;

/// A key under which each thread keeps a pointer of its own.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Py_tss_t {
    pub _is_initialized: c_int,
    pub _key: c_uint,
}

#[repr(C)]
pub struct PyCriticalSection {
    _opaque: [u8; 0],
}

#[repr(C)]
pub struct PyCriticalSection2 {
    _opaque: [u8; 0],
}
