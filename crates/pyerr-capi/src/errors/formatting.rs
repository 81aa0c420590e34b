//! Raising with a formatted message.

use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::format::{raise_c_format, str_from_c_format};

/// Raises `exception` with a message formatted as by `PyUnicode_FromFormat`.
#[export]
unsafe fn PyErr_Format(exception: &Object, format: &CStr, arguments: Variadic) -> Raised {
    // SAFETY: C passes the arguments that its format names.
    unsafe { raise_c_format(exception, format.as_ptr(), arguments) }
}

/// `PyErr_Format`, with a `va_list`.
#[export]
unsafe fn PyErr_FormatV(exception: &Object, format: &CStr, arguments: &mut VaList) -> Raised {
    // SAFETY: C passes the arguments that its format names.
    unsafe { raise_c_format(exception, format.as_ptr(), arguments) }
}

/// As `PyErr_Format`, and the error that was set becomes the cause and the context of the new one.
#[export]
unsafe fn _PyErr_FormatFromCause(exception: &Object, format: &CStr, arguments: Variadic) -> Raised {
    // SAFETY: C passes the arguments that its format names.
    indicator::raise_from(|| unsafe { raise_c_format(exception, format.as_ptr(), arguments) })
}

/// Adds a formatted note to the error that is set, if there is one.
#[export(since = "3.14")]
unsafe fn _PyErr_FormatNote(format: &CStr, arguments: Variadic) {
    if let Err(raised) = indicator::check() {
        // SAFETY: C passes the arguments that its format names.
        _ = raised.with_note(|| unsafe { str_from_c_format(format, arguments) });
    }
}
