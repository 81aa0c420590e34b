//! UTF-16, UTF-32, UTF-7, escapes and character maps. NULL `errors` is "strict".
//!
//! A `byte_order` is -1 for little-endian, 1 for big-endian, and 0 to go by a mark at the start.

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::codecs::escapes::{self, Escapes};
use pyerr_runtime::strings::codecs::{Handler, LATIN_1, Wide, charmap, utf7};
use pyerr_runtime::values::ByteOrder::{Big, Little};

use super::{array, str_or_bad_argument};

fn report((text, used): (Owned<Str>, usize), consumed: Option<Out<Py_ssize_t>>) -> Owned<Str> {
    if let Some(consumed) = consumed {
        consumed.write(used.cast_signed());
    }
    text
}

fn in_order(wide: Wide, byte_order: c_int) -> Wide {
    if byte_order == 0 { wide } else { wide.ordered(if byte_order < 0 { Little } else { Big }) }
}

/// # Safety
/// There are `size` bytes, and `byte_order` is NULL or a variable.
unsafe fn decode_wide(
    wide: Wide,
    (bytes, size): (*const c_char, Py_ssize_t),
    errors: Option<&CStr>,
    byte_order: *mut c_int,
    consumed: Option<Out<Py_ssize_t>>,
) -> PyResult<Owned<Str>> {
    // SAFETY: the caller's promise.
    let (bytes, byte_order) = unsafe { (array(bytes.cast(), size)?, byte_order.as_mut()) };
    let wide = in_order(wide, byte_order.as_deref().copied().unwrap_or(0));
    if let Some((variable, marked)) = byte_order.zip(wide.marked_order(bytes)) {
        *variable = if marked == Little { -1 } else { 1 };
    }
    Ok(report(wide.decode(bytes, Handler::from_c(errors), consumed.is_none())?, consumed))
}

/// Decodes `size` bytes of UTF-16. A mark that decides the order is stored in `byte_order`.
#[export]
unsafe fn PyUnicode_DecodeUTF16(
    bytes: *const c_char,
    size: Py_ssize_t,
    errors: Option<&CStr>,
    byte_order: *mut c_int,
) -> PyResult<Owned<Str>> {
    // SAFETY: the C caller's promise.
    unsafe { decode_wide(Wide::UTF_16, (bytes, size), errors, byte_order, None) }
}

/// As `PyUnicode_DecodeUTF16`. Given `consumed`, it leaves an unfinished character at the end
/// undecoded, and stores how many bytes it used.
#[export]
unsafe fn PyUnicode_DecodeUTF16Stateful(
    bytes: *const c_char,
    size: Py_ssize_t,
    errors: Option<&CStr>,
    byte_order: *mut c_int,
    consumed: Option<Out<Py_ssize_t>>,
) -> PyResult<Owned<Str>> {
    // SAFETY: the C caller's promise.
    unsafe { decode_wide(Wide::UTF_16, (bytes, size), errors, byte_order, consumed) }
}

/// Encodes strictly as UTF-16, starting with a mark.
#[export]
fn PyUnicode_AsUTF16String(text: &Object) -> PyResult<Owned<Bytes>> {
    Wide::UTF_16.encode(str_or_bad_argument(text)?, Handler::Strict)
}

/// Encodes as UTF-16, starting with a mark if `byte_order` is 0.
#[export]
fn _PyUnicode_EncodeUTF16(
    text: &Object,
    errors: Option<&CStr>,
    byte_order: c_int,
) -> PyResult<Owned<Bytes>> {
    in_order(Wide::UTF_16, byte_order).encode(str_or_bad_argument(text)?, Handler::from_c(errors))
}

/// Decodes `size` bytes of UTF-32. A mark that decides the order is stored in `byte_order`.
#[export]
unsafe fn PyUnicode_DecodeUTF32(
    bytes: *const c_char,
    size: Py_ssize_t,
    errors: Option<&CStr>,
    byte_order: *mut c_int,
) -> PyResult<Owned<Str>> {
    // SAFETY: the C caller's promise.
    unsafe { decode_wide(Wide::UTF_32, (bytes, size), errors, byte_order, None) }
}

/// As `PyUnicode_DecodeUTF32`. Given `consumed`, it leaves an unfinished character at the end
/// undecoded, and stores how many bytes it used.
#[export]
unsafe fn PyUnicode_DecodeUTF32Stateful(
    bytes: *const c_char,
    size: Py_ssize_t,
    errors: Option<&CStr>,
    byte_order: *mut c_int,
    consumed: Option<Out<Py_ssize_t>>,
) -> PyResult<Owned<Str>> {
    // SAFETY: the C caller's promise.
    unsafe { decode_wide(Wide::UTF_32, (bytes, size), errors, byte_order, consumed) }
}

/// Encodes strictly as UTF-32, starting with a mark.
#[export]
fn PyUnicode_AsUTF32String(text: &Object) -> PyResult<Owned<Bytes>> {
    Wide::UTF_32.encode(str_or_bad_argument(text)?, Handler::Strict)
}

/// Encodes as UTF-32, starting with a mark if `byte_order` is 0.
#[export]
fn _PyUnicode_EncodeUTF32(
    text: &Object,
    errors: Option<&CStr>,
    byte_order: c_int,
) -> PyResult<Owned<Bytes>> {
    in_order(Wide::UTF_32, byte_order).encode(str_or_bad_argument(text)?, Handler::from_c(errors))
}

/// Decodes `size` bytes of UTF-7.
#[export]
unsafe fn PyUnicode_DecodeUTF7(
    bytes: *const c_char,
    size: Py_ssize_t,
    errors: Option<&CStr>,
) -> PyResult<Owned<Str>> {
    // SAFETY: C passes that many bytes.
    let bytes = unsafe { array(bytes.cast(), size) }?;
    Ok(utf7::decode(bytes, Handler::from_c(errors), true)?.0)
}

/// As `PyUnicode_DecodeUTF7`. Given `consumed`, it leaves an open shift at the end undecoded, and
/// stores how many bytes it used.
#[export]
unsafe fn PyUnicode_DecodeUTF7Stateful(
    bytes: *const c_char,
    size: Py_ssize_t,
    errors: Option<&CStr>,
    consumed: Option<Out<Py_ssize_t>>,
) -> PyResult<Owned<Str>> {
    // SAFETY: C passes that many bytes.
    let bytes = unsafe { array(bytes.cast(), size) }?;
    Ok(report(utf7::decode(bytes, Handler::from_c(errors), consumed.is_none())?, consumed))
}

/// Decodes `size` bytes of Latin-1 with the escapes of a str literal.
#[export]
unsafe fn PyUnicode_DecodeUnicodeEscape(
    bytes: *const c_char,
    size: Py_ssize_t,
    errors: Option<&CStr>,
) -> PyResult<Owned<Str>> {
    // SAFETY: C passes that many bytes.
    let bytes = unsafe { array(bytes.cast(), size) }?;
    Escapes::All.decode(bytes, Handler::from_c(errors))
}

/// Encodes as printable ASCII, with the escapes of a str literal.
#[export]
fn PyUnicode_AsUnicodeEscapeString(text: &Object) -> PyResult<Owned<Bytes>> {
    Escapes::All.encode(str_or_bad_argument(text)?)
}

/// Decodes `size` bytes of Latin-1 in which only `\u` and `\U` are escapes.
#[export]
unsafe fn PyUnicode_DecodeRawUnicodeEscape(
    bytes: *const c_char,
    size: Py_ssize_t,
    errors: Option<&CStr>,
) -> PyResult<Owned<Str>> {
    // SAFETY: C passes that many bytes.
    let bytes = unsafe { array(bytes.cast(), size) }?;
    Escapes::Raw.decode(bytes, Handler::from_c(errors))
}

/// Encodes as Latin-1, with an escape for each character beyond it.
#[export]
fn PyUnicode_AsRawUnicodeEscapeString(text: &Object) -> PyResult<Owned<Bytes>> {
    Escapes::Raw.encode(str_or_bad_argument(text)?)
}

/// Resolves the escapes of a bytes literal. The last two arguments are unused.
#[export]
unsafe fn PyBytes_DecodeEscape(
    bytes: *const c_char,
    size: Py_ssize_t,
    errors: Option<&CStr>,
    _unicode: Py_ssize_t,
    _encoding: *const c_char,
) -> PyResult<Owned<Bytes>> {
    // SAFETY: C passes that many bytes.
    let bytes = unsafe { array(bytes.cast(), size) }?;
    escapes::unescape_bytes(bytes, Handler::from_c(errors))
}

/// Decodes each byte as the code point or str that `mapping` has for its value. NULL means Latin-1.
#[export]
unsafe fn PyUnicode_DecodeCharmap(
    bytes: *const c_char,
    size: Py_ssize_t,
    mapping: Option<&Object>,
    errors: Option<&CStr>,
) -> PyResult<Owned<Str>> {
    // SAFETY: C passes that many bytes.
    let bytes = unsafe { array(bytes.cast(), size) }?;
    let handler = Handler::from_c(errors);
    mapping.map_or_else(
        || LATIN_1.decode(bytes, handler),
        |mapping| charmap::decode(bytes, mapping, handler),
    )
}

/// Encodes each character as the int or bytes that `mapping` has for its code point.
#[export]
fn PyUnicode_AsCharmapString(text: &Object, mapping: Option<&Object>) -> PyResult<Owned<Bytes>> {
    charmap::encode(
        str_or_bad_argument(text)?,
        mapping.ok_or_else(indicator::bad_argument)?,
        Handler::Strict,
    )
}

/// Replaces each character by the code point or str that `table` has for it. One that it lacks is
/// kept, and one for which it has `None` goes to the handler.
#[export]
fn PyUnicode_Translate(
    text: &Object,
    table: Option<&Object>,
    errors: Option<&CStr>,
) -> PyResult<Owned<Str>> {
    charmap::translate(
        Str::require(text)?,
        table.ok_or_else(indicator::bad_argument)?,
        Handler::from_c(errors),
    )
}
