//! The description of a tuple with named fields.

use core::ffi::{c_char, c_int};

/// A list of them ends with a NULL name.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyStructSequence_Field {
    pub name: *const c_char,
    pub doc: *const c_char,
}

#[repr(C)]
#[derive(Clone, Copy)]
pub struct PyStructSequence_Desc {
    pub name: *const c_char,
    pub doc: *const c_char,
    pub fields: *mut PyStructSequence_Field,
    /// How many of the fields are items of the tuple. Only their names reach the others.
    pub n_in_sequence: c_int,
}
