//! What differs between versions of CPython besides their layouts. Other crates test these
//! switches, and never a version number. None of this goes into the header.

use core::ffi::c_int;

use crate::*;

const SINCE_3_14: bool = cfg!(since = "3.14");
const SINCE_3_15: bool = cfg!(since = "3.15");

/// The file that a program linked to this build asks the loader for.
pub const SONAME: &str = match PY_MINOR_VERSION {
    13 => "libpyerr-3.13.so.0",
    15 => "libpyerr-3.15.so.0",
    _ => "libpyerr.so.0",
};

/// C recursion is counted in the thread state against [`C_RECURSION_LIMIT`]. Later versions
/// measure the stack instead.
pub const COUNTS_C_RECURSION: bool = !SINCE_3_14;
pub const C_RECURSION_LIMIT: c_int = 10_000;

/// A tuple has a field that keeps its hash.
pub const TUPLES_KEEP_THEIR_HASH: bool = SINCE_3_14;
/// A SyntaxError has `_metadata`, which is the seventh item of its details.
pub const SYNTAX_ERRORS_HAVE_METADATA: bool = SINCE_3_14;
/// The formats of `struct` have letters for complex numbers.
pub const STRUCT_HAS_COMPLEX_FIELDS: bool = SINCE_3_14;
/// The class ImportCycleError exists.
pub const HAS_IMPORT_CYCLE_ERROR: bool = SINCE_3_15;

/// A type slot's number as this version has it, or 0 if this version lacks the slot. 3.15
/// renumbered the first four, and still takes their old numbers from programs of the stable ABI.
pub const fn type_slot(number: c_int) -> c_int {
    match number {
        1 => Py_bf_getbuffer,
        2 => Py_bf_releasebuffer,
        3 => Py_mp_ass_subscript,
        4 => Py_mp_length,
        Py_tp_vectorcall | Py_tp_token if !SINCE_3_14 => 0,
        _ => number,
    }
}

/// As [`type_slot`], for the slots of a module.
pub const fn module_slot(number: c_int) -> c_int {
    match number {
        1 => Py_mod_create,
        2 => Py_mod_exec,
        3 => Py_mod_multiple_interpreters,
        4 => Py_mod_gil,
        _ => number,
    }
}

pub use counts::{Count, IMMORTAL_COUNT};

/// A count has 32 bits. Immortal ones start halfway through the upper half, so that code which was
/// compiled before immortality can count up and down without leaving it.
#[cfg(since = "3.14")]
mod counts {
    use crate::*;

    pub type Count = u32;
    pub const IMMORTAL_COUNT: Count = _Py_IMMORTAL_INITIAL_REFCNT;

    impl PyObject {
        /// The header of a new object with one reference.
        pub const fn mortal(ob_type: *mut PyTypeObject) -> Self {
            Self { ob_refcnt: 1, ob_overflow: 0, ob_flags: 0, ob_type }
        }

        /// The header of an object in static memory.
        pub const fn immortal(ob_type: *mut PyTypeObject) -> Self {
            let ob_flags = _Py_STATIC_FLAG_BITS;
            Self { ob_refcnt: IMMORTAL_COUNT, ob_overflow: 0, ob_flags, ob_type }
        }
    }
}

/// A count has 64 bits, and is immortal while bit 31 is set. Code that was compiled before
/// immortality carries an immortal count into the upper half, where it is far from zero.
#[cfg(before = "3.14")]
mod counts {
    use crate::*;

    pub type Count = Py_ssize_t;
    pub const IMMORTAL_COUNT: Count = _Py_IMMORTAL_REFCNT as Count;

    impl PyObject {
        /// The header of a new object with one reference.
        pub const fn mortal(ob_type: *mut PyTypeObject) -> Self {
            Self { ob_refcnt: 1, ob_type }
        }

        /// The header of an object in static memory.
        pub const fn immortal(ob_type: *mut PyTypeObject) -> Self {
            Self { ob_refcnt: IMMORTAL_COUNT, ob_type }
        }
    }
}

impl PyThreadState {
    /// How many more levels of C recursion are allowed, if [`COUNTS_C_RECURSION`].
    pub const fn c_recursion_counter(state: *mut Self) -> Option<*mut c_int> {
        #[cfg(before = "3.14")]
        let offset = Some(core::mem::offset_of!(Self, c_recursion_remaining));
        #[cfg(since = "3.14")]
        let offset = None;
        match offset {
            Some(offset) => Some(state.wrapping_byte_add(offset).cast()),
            None => None,
        }
    }
}
