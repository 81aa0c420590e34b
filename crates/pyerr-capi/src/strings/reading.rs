//! Reading the contents of a str from C.

use libc::wchar_t;
use pyerr_runtime::abi::{Py_UCS4, Py_ssize_t};
use pyerr_runtime::memory::domains;
use pyerr_runtime::prelude::*;

use super::str_or_bad_argument;

/// The text as terminated UTF-8, which lasts as long as the str.
#[export]
fn PyUnicode_AsUTF8(text: &Object) -> PyResult<*const c_char> {
    Ok(str_or_bad_argument(text)?.as_utf8()?.as_ptr().cast())
}

/// As `PyUnicode_AsUTF8`, and stores the number of bytes, or -1 on failure.
#[export]
fn PyUnicode_AsUTF8AndSize(
    text: &Object,
    size: Option<Out<Py_ssize_t>>,
) -> PyResult<*const c_char> {
    let utf8 = str_or_bad_argument(text).and_then(Str::as_utf8);
    if let Some(size) = size {
        size.write(utf8.as_ref().map_or(-1, |utf8| utf8.len().cast_signed()));
    }
    Ok(utf8?.as_ptr().cast())
}

/// The number of code points.
#[export]
fn PyUnicode_GetLength(text: &Object) -> PyResult<Py_ssize_t> {
    Ok(str_or_bad_argument(text)?.len().cast_signed())
}

/// The code point at an index.
#[export]
fn PyUnicode_ReadChar(text: &Object, index: Py_ssize_t) -> PyResult<Py_UCS4> {
    str_or_bad_argument(text)?.read(index)
}

/// The macro of the same name, as a function that checks its argument.
#[export(since = "3.14")]
fn PyUnicode_KIND(text: &Object) -> PyResult<c_int> {
    Ok(expect_str(text)?.form().unit_size() as c_int)
}

/// The macro of the same name, as a function that checks its argument.
#[export(since = "3.14")]
fn PyUnicode_DATA(text: &Object) -> PyResult<*mut c_void> {
    Ok(expect_str(text)?.data().cast())
}

fn expect_str(object: &Object) -> PyResult<&Str> {
    let Some(text) = object.downcast() else {
        return Err(raise!(
            TypeError,
            "expect str, got {}",
            object.class().fully_qualified_name()?
        ));
    };
    Ok(text)
}

/// Copies at most `size` wide characters, with a terminator if it fits, and returns their number.
/// Without a buffer, returns the size that would hold them all and the terminator.
#[export]
unsafe fn PyUnicode_AsWideChar(
    text: Option<&Object>,
    buffer: *mut wchar_t,
    size: Py_ssize_t,
) -> PyResult<Py_ssize_t> {
    let text = str_or_bad_argument(text.ok_or_else(|| indicator::bad_internal_call())?)?;
    let length = text.len().cast_signed();
    if buffer.is_null() {
        return Ok(length + 1);
    }
    // SAFETY: C's buffer has that size.
    unsafe { copy_wide(text, buffer, size.max(0).cast_unsigned()) };
    Ok(length.min(size))
}

/// A terminated wide copy, for `PyMem_Free`. Without `size`, a NUL in the text is an error.
#[export]
fn PyUnicode_AsWideCharString(
    text: Option<&Object>,
    size: Option<Out<Py_ssize_t>>,
) -> PyResult<*mut wchar_t> {
    let text = str_or_bad_argument(text.ok_or_else(|| indicator::bad_internal_call())?)?;
    if size.is_none() && text.code_points().any(|code_point| code_point == 0) {
        return Err(raise!(ValueError, "embedded null character"));
    }
    let buffer = wide_copy(text)?;
    if let Some(size) = size {
        size.write(text.len().cast_signed());
    }
    Ok(buffer)
}

/// Copies the code points to a buffer of `size`, with a terminator if `terminate`, and returns it.
#[export]
unsafe fn PyUnicode_AsUCS4(
    text: &Str,
    buffer: *mut Py_UCS4,
    size: Py_ssize_t,
    terminate: bool,
) -> PyResult<*mut Py_UCS4> {
    if buffer.is_null() || size < 0 {
        return Err(indicator::bad_internal_call());
    }
    let needed = text.len() + usize::from(terminate);
    let fits = needed <= size.cast_unsigned();
    // SAFETY: C's buffer has that size. One that is too small gets only the terminator.
    unsafe {
        if fits {
            copy_wide(text, buffer.cast(), needed);
        } else if terminate && size > 0 {
            buffer.write(0);
        }
    }
    if fits { Ok(buffer) } else { Err(raise!(SystemError, "string is longer than the buffer")) }
}

/// A terminated copy of the code points, for `PyMem_Free`.
#[export]
fn PyUnicode_AsUCS4Copy(text: &Str) -> PyResult<*mut Py_UCS4> {
    Ok(wide_copy(text)?.cast())
}

fn wide_copy(text: &Str) -> PyResult<*mut wchar_t> {
    let buffer = domains::MEM.allocate((text.len() + 1) * size_of::<wchar_t>()).cast::<wchar_t>();
    if buffer.is_null() {
        return Err(indicator::no_memory());
    }
    // SAFETY: the buffer was just allocated with that size.
    unsafe { copy_wide(text, buffer, text.len() + 1) };
    Ok(buffer)
}

/// # Safety
/// `buffer` has room for `size` characters.
unsafe fn copy_wide(text: &Str, buffer: *mut wchar_t, size: usize) {
    for (index, code_point) in text.code_points().chain([0]).take(size).enumerate() {
        // SAFETY: the caller's promise.
        unsafe { buffer.add(index).write(code_point.cast_signed()) };
    }
}
