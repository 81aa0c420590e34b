//! Tuples, lists and dictionaries.

use crate::*;

/// A `tuple`, whose items follow it.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyTupleObject {
    pub ob_base: PyVarObject,
    /// -1 until it is computed.
    #[cfg(since = "3.14")]
    pub ob_hash: Py_hash_t,
    pub ob_item: [*mut PyObject; 1],
}

/// A `list`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyListObject {
    pub ob_base: PyVarObject,
    pub ob_item: *mut *mut PyObject,
    pub allocated: Py_ssize_t,
}

/// The table of a dictionary.
#[repr(C)]
pub struct PyDictKeysObject {
    _opaque: [u8; 0],
}

/// The values of a dictionary that shares its keys.
#[repr(C)]
pub struct PyDictValues {
    _opaque: [u8; 0],
}

/// A `dict`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyDictObject {
    pub ob_base: PyObject,
    pub ma_used: Py_ssize_t,
    #[cfg(since = "3.14")]
    pub _ma_watcher_tag: u64,
    #[cfg(before = "3.14")]
    pub ma_version_tag: u64,
    pub ma_keys: *mut PyDictKeysObject,
    pub ma_values: *mut PyDictValues,
}
