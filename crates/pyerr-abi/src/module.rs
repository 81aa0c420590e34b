//! The definitions of extension modules.

use core::ffi::{c_char, c_int, c_void};

use crate::*;

/// The part of a definition that `PyModuleDef_HEAD_INIT` fills.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyModuleDef_Base {
    pub ob_base: PyObject,
    pub m_init: Option<unsafe extern "C" fn() -> *mut PyObject>,
    pub m_index: Py_ssize_t,
    pub m_copy: *mut PyObject,
}

/// One step or setting of multi-phase initialization. A list of them ends with slot 0.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyModuleDef_Slot {
    pub slot: c_int,
    pub value: *mut c_void,
}

#[cfg(before = "3.15")]
pub const Py_mod_create: c_int = 1;
#[cfg(before = "3.15")]
pub const Py_mod_exec: c_int = 2;
#[cfg(before = "3.15")]
pub const Py_mod_multiple_interpreters: c_int = 3;
#[cfg(before = "3.15")]
pub const Py_mod_gil: c_int = 4;
#[cfg(since = "3.15")]
pub const Py_mod_create: c_int = 84;
#[cfg(since = "3.15")]
pub const Py_mod_exec: c_int = 85;
#[cfg(since = "3.15")]
pub const Py_mod_multiple_interpreters: c_int = 86;
#[cfg(since = "3.15")]
pub const Py_mod_gil: c_int = 87;

/// What a module is made from.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyModuleDef {
    pub m_base: PyModuleDef_Base,
    pub m_name: *const c_char,
    pub m_doc: *const c_char,
    pub m_size: Py_ssize_t,
    pub m_methods: *mut PyMethodDef,
    pub m_slots: *mut PyModuleDef_Slot,
    pub m_traverse: traverseproc,
    pub m_clear: inquiry,
    pub m_free: freefunc,
}

/// A row of the table of modules that are linked into the program.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct _inittab {
    pub name: *const c_char,
    pub initfunc: Option<unsafe extern "C" fn() -> *mut PyObject>,
}

pub type PyCapsule_Destructor = Option<unsafe extern "C" fn(*mut PyObject)>;
