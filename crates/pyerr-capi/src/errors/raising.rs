//! Raising exceptions.

use pyerr_runtime::fatal;
use pyerr_runtime::prelude::*;

/// Raises `class` with a UTF-8 message.
#[export]
unsafe fn PyErr_SetString(class: &Object, message: *const c_char) {
    if message.is_null() {
        fatal::null_argument("PyErr_SetString", "message");
    }
    // SAFETY: the C caller passes a terminated string.
    _ = unsafe { indicator::set_c_string(class, message) };
}

/// Raises `value` if it is an instance of `class`, and otherwise `class(value)`. A tuple is
/// unpacked into arguments; NULL and `None` give no arguments.
#[export]
fn PyErr_SetObject(class: &Object, value: Option<&Object>) {
    _ = indicator::set_object(class, value);
}

/// Raises `class` with no arguments.
#[export]
fn PyErr_SetNone(class: &Object) {
    _ = indicator::set_none(class);
}

/// Raises `KeyError(key)`, even when the key is a tuple or an exception.
#[export]
fn _PyErr_SetKeyError(key: &Object) {
    _ = indicator::set_key_error(key);
}

/// Raises MemoryError, even when nothing can be allocated.
#[export]
fn PyErr_NoMemory() -> Raised {
    indicator::no_memory()
}

/// Raises the TypeError for an unsuitable argument, and returns 0.
#[export]
fn PyErr_BadArgument() -> Succeeded {
    Succeeded(Err(indicator::bad_argument()))
}

/// Raises the SystemError for a C caller's mistake. The macro of this name adds the file and line.
#[export]
fn PyErr_BadInternalCall() {
    _ = raise!(SystemError, "bad argument to internal function");
}

/// Raises the SystemError for a C caller's mistake, found at a file and line.
#[export]
fn _PyErr_BadInternalCall(filename: &CStr, line: c_int) {
    _ = raise!(SystemError, "{}:{}: bad argument to internal function", filename, line);
}

/// Makes `earlier` the context of the error that is set, or sets it again if there is none.
#[export]
fn _PyErr_ChainExceptions1(earlier: Option<Stolen>) {
    if let Some(earlier) = earlier {
        indicator::chain_after(earlier.into_owned());
    }
}
