//! Strings and bytes.

mod buffers;
mod bytes;
mod codecs;
mod comparing;
mod creating;
mod operations;
mod reading;
mod searching;

use pyerr_runtime::prelude::*;

/// A str, or the TypeError of `PyErr_BadArgument`.
#[inline]
fn str_or_bad_argument(object: &Object) -> PyResult<&Str> {
    object.downcast().ok_or_else(indicator::bad_argument)
}

/// The C array that a str is to be made from. It may be NULL if it is empty.
///
/// # Safety
/// For `'a`, `start` is NULL or has `size` items.
#[inline]
unsafe fn array<'a, T>(start: *const T, size: isize) -> PyResult<&'a [T]> {
    match size {
        0 => Ok(&[]),
        ..0 => Err(raise!(SystemError, "Negative size passed to PyUnicode_New")),
        _ if start.is_null() => Err(raise!(SystemError, "NULL string with positive size")),
        // SAFETY: the caller's promise.
        _ => Ok(unsafe { core::slice::from_raw_parts(start, size.cast_unsigned()) }),
    }
}
