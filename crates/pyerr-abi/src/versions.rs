//! What differs between versions of CPython besides their layouts. Other crates test these
//! switches, and never a version number. None of this goes into the header.

mod unicode;
pub mod wording;

use core::ffi::c_int;

pub use unicode::{ADDED_NUMERIC_LETTERS, CATEGORY_CHANGES};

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

// Exceptions.

/// A class that only stores its arguments is called through `tp_vectorcall`, and inherits what it
/// can. Before, each class repeated `__init__` and a few other slots in its own dict.
pub const EXCEPTION_CLASSES_ARE_LEAN: bool = SINCE_3_14;
/// A SyntaxError has `_metadata`, which is the seventh item of its details.
pub const SYNTAX_ERRORS_HAVE_METADATA: bool = SINCE_3_14;
/// `PyErr_Restore` treats its traceback as an assignment to `__traceback__`, and NULL as none.
/// Before, NULL removed the one that the instance had.
pub const RESTORING_KEEPS_THE_TRACEBACK: bool = SINCE_3_14;
/// The class ImportCycleError exists.
pub const HAS_IMPORT_CYCLE_ERROR: bool = SINCE_3_15;
/// The repr of an ImportError includes its `name` and `path`.
pub const IMPORT_ERRORS_SHOW_KEYWORDS: bool = SINCE_3_15;

/// The start of a UnicodeError is never negative, and its str checks the type of its object.
pub const UNICODE_ERRORS_ARE_CHECKED: bool = SINCE_3_14;
/// A UnicodeError whose `__init__` fails keeps the fields that it had.
pub const UNICODE_ERRORS_SURVIVE_A_FAILED_INIT: bool = SINCE_3_14;

// Warnings.

/// The action "all" is another name for "always".
pub const HAS_ACTION_ALL: bool = SINCE_3_14;
/// A warning's record has its module. With none given, filters try each tail of the file's path.
pub const WARNINGS_KEEP_THEIR_MODULE: bool = SINCE_3_15;

// Reports.

/// Source lines are checked against the encoding that they declare, not UTF-8, and a conflict with a
/// byte order mark has a location. A file's name may not start with "<frozen ".
pub const HAS_REVISED_SOURCE_READING: bool = SINCE_3_14;
/// The bytes that a buffered stream holds back.
pub const STREAM_BUFFER_SIZE: usize = if SINCE_3_14 { 128 << 10 } else { 4 << 10 };
/// The standard streams use UTF-8, whatever the locale.
pub const UTF_8_IS_THE_DEFAULT: bool = SINCE_3_15;
/// The bytes of bytecode that `PyCode_NewEmpty` would make.
pub const EMPTY_CODE_LENGTH: c_int = if SINCE_3_15 { 8 } else { 6 };
/// A fatal error gives the name of the thread.
pub const FATAL_ERRORS_NAME_THE_THREAD: bool = SINCE_3_14;
/// Every thread has a hidden frame, so a fatal error never says that there is none.
pub const THREADS_HAVE_A_BASE_FRAME: bool = SINCE_3_15;
/// An unraisable error is printed as an uncaught one is, with its chain, notes and colours.
pub const UNRAISABLE_ERRORS_ARE_SHOWN_IN_FULL: bool = SINCE_3_15;
/// Notes have a colour.
pub const NOTES_ARE_COLOURED: bool = SINCE_3_15;
/// The carets of a SyntaxError are placed by the width of each character on a terminal.
pub const CARETS_FOLLOW_DISPLAY_WIDTH: bool = SINCE_3_15;
/// "Did you mean" also spells names in ASCII, looks into attributes, and knows other languages'
/// methods and the modules of the standard library.
pub const SUGGESTIONS_ARE_THOROUGH: bool = SINCE_3_15;

/// The names of `sys.stdlib_module_names` that 3.14 lacks, and those of 3.14 that are not in it.
pub const STANDARD_MODULE_CHANGES: [&str; 2] = match PY_MINOR_VERSION {
    13 => [
        "_compression",
        "_ast_unparse _hmac _py_warnings _remote_debugging _types _zstd annotationlib compression",
    ],
    15 => ["_math_integer profiling", "sre_compile sre_constants sre_parse"],
    _ => ["", ""],
};
/// The names in `builtins` that 3.14 lacks.
pub const ADDED_BUILTINS: &str =
    if SINCE_3_15 { "__lazy_import__ frozendict sentinel ImportCycleError" } else { "" };

// Formats and arguments.

/// `PyUnicode_FromFormat` checks that all of the format is ASCII before it starts, and drops a
/// character that a precision cuts in two.
pub const FORMATS_MIND_UTF_8: bool = SINCE_3_14;
/// In `PyArg_Parse`, parentheses ask for a tuple, `k` and `K` accept `__index__`, and `c` and `C`
/// report a wrong length.
pub const HAS_REVISED_ARGUMENT_UNITS: bool = SINCE_3_14;

/// The converters to unsigned C types call `__index__`, and word their errors alike.
pub const UNSIGNED_CONVERTERS_TAKE_INDICES: bool = SINCE_3_14;
/// `Py_BuildValue` has the unit `p`.
pub const BUILDS_BOOLS: bool = SINCE_3_14;

// Classes.

/// An immutable class may not have a mutable base, and the members that give offsets must have the
/// right type and flags. Before, the first was deprecated and the second unchecked.
pub const SPECS_ARE_STRICT: bool = SINCE_3_14;
/// A class with fields of its own may have `Py_TPFLAGS_INLINE_VALUES`.
pub const VALUES_ARE_INLINE_AFTER_FIELDS: bool = SINCE_3_14;
/// A member of 64 signed bits, or a double, keeps its value when an assignment fails, and does not
/// become -1.
pub const FAILED_ASSIGNMENTS_KEEP_MEMBERS: bool = SINCE_3_14;
/// `pow` with a modulus tries `__rpow__`.
pub const TERNARY_POWER_IS_REFLECTED: bool = SINCE_3_14;
/// A new base need not agree with the old one on a managed dict or weak list.
pub const BASES_MAY_DIFFER_IN_PREHEADER: bool = SINCE_3_15;

// Other objects.

/// Testing the truth of `NotImplemented` is an error, and not merely deprecated.
pub const NOT_IMPLEMENTED_HAS_NO_TRUTH: bool = SINCE_3_14;
/// The tag of a shared int has a bit that says so.
pub const SHARED_INTS_ARE_TAGGED: bool = SINCE_3_14;
/// Packing and unpacking a float keeps the payload of a NaN, and whether it signals.
pub const PACKING_KEEPS_NANS: bool = SINCE_3_14;
/// A tuple has a field that keeps its hash.
pub const TUPLES_KEEP_THEIR_HASH: bool = SINCE_3_14;
/// Assigning `__dict__` checks the value before it checks that the object can have one.
pub const NEW_DICTS_ARE_CHECKED_FIRST: bool = SINCE_3_14;
/// The UTF-8 decoder takes a negative size for a huge one.
pub const NEGATIVE_UTF_8_SIZES_ARE_HUGE: bool = SINCE_3_14;
/// `_PyBytes_Resize` never gives one of the shared objects of one byte.
pub const RESIZED_BYTES_ARE_NEW: bool = SINCE_3_14;
/// The name of a codec is decoded as UTF-8 before it is looked up.
pub const CODEC_NAMES_ARE_DECODED_FIRST: bool = SINCE_3_15;
/// The ints from -5 to this are immortal, and exist once.
pub const LARGEST_SHARED_INT: i64 = if SINCE_3_15 { 1024 } else { 256 };
/// A format specifier may group the digits of a fraction.
pub const FRACTIONS_CAN_BE_GROUPED: bool = SINCE_3_14;
/// The formats of `struct` have letters for complex numbers.
pub const STRUCT_HAS_COMPLEX_FIELDS: bool = SINCE_3_14;
/// A bytearray has the method `resize`.
pub const BYTE_ARRAYS_HAVE_RESIZE: bool = SINCE_3_14;
/// A bytearray has one more field, and its `ob_start` is valid even while it is empty.
pub const BYTE_ARRAYS_ALWAYS_HAVE_STORAGE: bool = SINCE_3_15;
/// The descriptors `__dict__` and `__weakref__` of a class belong to `object`, so that they hold no
/// reference to the class. A descriptor of `object` does not name it in its repr.
pub const CLASSES_SHARE_DESCRIPTORS: bool = SINCE_3_15;
/// `PyStaticMethod_New` and `PyClassMethod_New` copy the function's name, as their classes do.
pub const C_DECORATORS_COPY_NAMES: bool = SINCE_3_15;
/// The error for a special method's result of the wrong type names the method's class.
pub const BAD_RESULTS_NAME_THE_CLASS: bool = SINCE_3_15;
/// One reader serves the slots of modules and of types, and words its errors anew. An extension
/// may offer its slots through `PyModExport_`.
pub const HAS_UNIFIED_SLOTS: bool = SINCE_3_15;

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

        /// Whether a count of zero only means that such older code has counted past 32 bits.
        #[inline(always)]
        pub const fn has_wrapped(&self) -> bool {
            self.ob_overflow != 0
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

        /// A count of 64 bits never wraps.
        #[inline(always)]
        pub const fn has_wrapped(&self) -> bool {
            false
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
