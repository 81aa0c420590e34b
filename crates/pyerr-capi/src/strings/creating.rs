//! Creating strings.

use libc::wchar_t;
use pyerr_runtime::abi::{Py_UCS4, Py_ssize_t};
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::format::str_from_c_format;
use pyerr_runtime::strings::{CodePoints, Form, MAX_CODE_POINT};

use super::array;

/// A str from UTF-8.
#[export]
fn PyUnicode_FromString(utf8: &CStr) -> PyResult<Owned<Str>> {
    Str::from_utf8(utf8.to_bytes())
}

/// A str from `size` bytes of UTF-8, which may include NULs.
#[export]
unsafe fn PyUnicode_FromStringAndSize(
    utf8: *const c_char,
    size: Py_ssize_t,
) -> PyResult<Owned<Str>> {
    if size < 0 {
        return Err(raise!(SystemError, "Negative size passed to PyUnicode_FromStringAndSize"));
    }
    if utf8.is_null() && size > 0 {
        return Err(raise!(
            SystemError,
            "NULL string with positive size with NULL passed to PyUnicode_FromStringAndSize"
        ));
    }
    // SAFETY: C passes that many bytes.
    Str::from_utf8(unsafe { array(utf8.cast(), size) }?)
}

/// A str from an ASCII format like printf's. Besides `%d %i %u %o %x %X %c %p %s %ls`, it takes
/// `%U` (a str), `%V` (a str, or if that is NULL a C string), `%S %R %A` (an object's str, repr or
/// ascii), `%T` (the name of an object's type) and `%N` (the name of a type).
#[export]
unsafe fn PyUnicode_FromFormat(format: &CStr, arguments: Variadic) -> PyResult<Owned<Str>> {
    // SAFETY: C passes the arguments that its format names.
    unsafe { str_from_c_format(format, arguments) }
}

/// `PyUnicode_FromFormat`, with a `va_list`.
#[export]
unsafe fn PyUnicode_FromFormatV(format: &CStr, arguments: &mut VaList) -> PyResult<Owned<Str>> {
    // SAFETY: C passes the arguments that its format names.
    unsafe { str_from_c_format(format, &mut arguments.clone()) }
}

/// A str of one code point.
#[export]
fn PyUnicode_FromOrdinal(ordinal: c_int) -> PyResult<Owned<Str>> {
    match ordinal.cast_unsigned() {
        code_point @ ..=MAX_CODE_POINT => Str::from_code_point(code_point),
        _ => Err(raise!(ValueError, "chr() arg not in range(0x110000)")),
    }
}

/// A str from `size` code points of `kind` bytes each.
#[export]
unsafe fn PyUnicode_FromKindAndData(
    kind: c_int,
    data: *const c_void,
    size: Py_ssize_t,
) -> PyResult<Owned<Str>> {
    if size < 0 {
        return Err(raise!(ValueError, "size must be positive"));
    }
    // SAFETY: C passes that many code points of that kind.
    Str::from_code_points(unsafe {
        match kind {
            abi::PyUnicode_1BYTE_KIND => CodePoints::Latin1(array(data.cast(), size)?),
            abi::PyUnicode_2BYTE_KIND => CodePoints::Ucs2(array(data.cast(), size)?),
            abi::PyUnicode_4BYTE_KIND => CodePoints::Ucs4(array(data.cast(), size)?),
            _ => return Err(raise!(SystemError, "invalid kind")),
        }
    })
}

/// A str from `size` wide characters, or from a terminated string of them if `size` is -1.
#[export]
unsafe fn PyUnicode_FromWideChar(wide: *const wchar_t, size: Py_ssize_t) -> PyResult<Owned<Str>> {
    if wide.is_null() && size != 0 {
        return Err(indicator::bad_internal_call());
    }
    // SAFETY: C passes that many characters, or a terminator.
    let characters = unsafe {
        array(wide.cast(), if size == -1 { libc::wcslen(wide).cast_signed() } else { size })
    };
    Str::from_code_points(CodePoints::Ucs4(characters?))
}

/// The str itself, or a plain copy of an instance of a subclass.
#[export]
fn PyUnicode_FromObject(object: &Object) -> PyResult<Owned<Str>> {
    let refuse = || {
        raise!(
            TypeError,
            "Can't convert '{}' object to str implicitly",
            Clipped(object.class(), 100)
        )
    };
    object.downcast::<Str>().ok_or_else(refuse)?.exact()
}

/// A str of `size` characters for the caller to write, just wide enough for `maxchar`.
#[export]
fn PyUnicode_New(size: Py_ssize_t, maxchar: Py_UCS4) -> PyResult<Owned<Str>> {
    match size {
        0 => Ok(Str::empty().owned()),
        _ if maxchar > MAX_CODE_POINT => {
            Err(raise!(SystemError, "invalid maximum character passed to PyUnicode_New"))
        }
        ..0 => Err(raise!(SystemError, "Negative size passed to PyUnicode_New")),
        // SAFETY: writing the characters is the C caller's duty.
        _ => unsafe { Str::allocate(size.cast_unsigned(), Form::holding(maxchar)) },
    }
}

/// The interned str with this UTF-8 text.
#[export]
fn PyUnicode_InternFromString(utf8: &CStr) -> PyResult<Owned<Str>> {
    Ok(Str::from_utf8(utf8.to_bytes())?.interned())
}

/// Replaces a str with the interned one of the same text. Anything else is left as it is.
#[export]
fn PyUnicode_InternInPlace(text: InOut) {
    if let Some(Ok(original)) = text.get().map(Owned::downcast_into::<Str>) {
        text.set(original.interned().into_object());
    }
}
