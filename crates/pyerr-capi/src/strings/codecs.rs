//! Encoding and decoding. A NULL `encoding` is UTF-8, and NULL `errors` is "strict".

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::codecs::{self, ASCII, Handler, LATIN_1, UTF_8};

use super::{array, str_or_bad_argument};

/// Decodes `size` bytes from an encoding, by any of its names.
#[export]
unsafe fn PyUnicode_Decode(
    bytes: *const c_char,
    size: Py_ssize_t,
    encoding: Option<&CStr>,
    errors: Option<&CStr>,
) -> PyResult<Owned<Str>> {
    // SAFETY: C passes that many bytes.
    codecs::decode(
        unsafe { array(bytes.cast(), size) }?,
        encoding.map(CStr::to_bytes),
        Handler::from_c(errors),
    )
}

/// As `PyUnicode_Decode`, from an object that has a buffer.
#[export]
fn PyUnicode_FromEncodedObject(
    object: Option<&Object>,
    encoding: Option<&CStr>,
    errors: Option<&CStr>,
) -> PyResult<Owned<Str>> {
    let object = object.ok_or_else(|| indicator::bad_internal_call())?;
    codecs::decode_object(object, encoding.map(CStr::to_bytes), Handler::from_c(errors))
}

/// Decodes `size` bytes of UTF-8.
#[export]
unsafe fn PyUnicode_DecodeUTF8(
    bytes: *const c_char,
    size: Py_ssize_t,
    errors: Option<&CStr>,
) -> PyResult<Owned<Str>> {
    // SAFETY: C passes that many bytes.
    UTF_8.decode(unsafe { utf8_array(bytes, size) }?, Handler::from_c(errors))
}

/// As `PyUnicode_DecodeUTF8`. Given `consumed`, it leaves an unfinished character at the end
/// undecoded, and stores how many bytes it used.
#[export]
unsafe fn PyUnicode_DecodeUTF8Stateful(
    bytes: *const c_char,
    size: Py_ssize_t,
    errors: Option<&CStr>,
    consumed: Option<Out<Py_ssize_t>>,
) -> PyResult<Owned<Str>> {
    // SAFETY: C passes that many bytes.
    let bytes = unsafe { utf8_array(bytes, size) }?;
    let mut text = Text::new();
    let used = UTF_8.decode_into(&mut text, bytes, Handler::from_c(errors), consumed.is_none())?;
    if let Some(consumed) = consumed {
        consumed.write(used.cast_signed());
    }
    text.finish()
}

/// Decodes `size` bytes of ASCII.
#[export]
unsafe fn PyUnicode_DecodeASCII(
    bytes: *const c_char,
    size: Py_ssize_t,
    errors: Option<&CStr>,
) -> PyResult<Owned<Str>> {
    // SAFETY: C passes that many bytes.
    ASCII.decode(unsafe { array(bytes.cast(), size) }?, Handler::from_c(errors))
}

/// Decodes `size` bytes of Latin-1.
#[export]
unsafe fn PyUnicode_DecodeLatin1(
    bytes: *const c_char,
    size: Py_ssize_t,
    errors: Option<&CStr>,
) -> PyResult<Owned<Str>> {
    // SAFETY: C passes that many bytes.
    LATIN_1.decode(unsafe { array(bytes.cast(), size) }?, Handler::from_c(errors))
}

/// Decodes a file name: UTF-8, with a surrogate for each byte that is not.
#[export]
fn PyUnicode_DecodeFSDefault(name: &CStr) -> PyResult<Owned<Str>> {
    Str::from_path(name.to_bytes())
}

/// As `PyUnicode_DecodeFSDefault`, from `size` bytes.
#[export]
unsafe fn PyUnicode_DecodeFSDefaultAndSize(
    name: *const c_char,
    size: Py_ssize_t,
) -> PyResult<Owned<Str>> {
    // SAFETY: C passes that many bytes.
    Str::from_path(unsafe { utf8_array(name, size) }?)
}

/// Decodes in the current `LC_CTYPE` locale. `errors` is "strict" or "surrogateescape".
#[export]
fn PyUnicode_DecodeLocale(bytes: &CStr, errors: Option<&CStr>) -> PyResult<Owned<Str>> {
    codecs::decode_locale(bytes, Handler::from_c(errors))
}

/// As `PyUnicode_DecodeLocale`, from `size` bytes that a NUL follows.
#[export]
fn PyUnicode_DecodeLocaleAndSize(
    bytes: &CStr,
    size: Py_ssize_t,
    errors: Option<&CStr>,
) -> PyResult<Owned<Str>> {
    if bytes.count_bytes() != size.cast_unsigned() {
        return Err(raise!(ValueError, "embedded null byte"));
    }
    codecs::decode_locale(bytes, Handler::from_c(errors))
}

/// Encodes in the current `LC_CTYPE` locale. `errors` is "strict" or "surrogateescape".
#[export]
fn PyUnicode_EncodeLocale(text: &Object, errors: Option<&CStr>) -> PyResult<Owned<Bytes>> {
    codecs::encode_locale(str_or_bad_argument(text)?, Handler::from_c(errors))
}

/// Encodes in an encoding, by any of its names.
#[export]
fn PyUnicode_AsEncodedString(
    text: &Object,
    encoding: Option<&CStr>,
    errors: Option<&CStr>,
) -> PyResult<Owned<Bytes>> {
    codecs::encode(
        str_or_bad_argument(text)?,
        encoding.map(CStr::to_bytes),
        Handler::from_c(errors),
    )
}

/// Encodes strictly as UTF-8.
#[export]
fn PyUnicode_AsUTF8String(text: &Object) -> PyResult<Owned<Bytes>> {
    UTF_8.encode(str_or_bad_argument(text)?, Handler::Strict)
}

/// Encodes strictly as ASCII.
#[export]
fn PyUnicode_AsASCIIString(text: &Object) -> PyResult<Owned<Bytes>> {
    ASCII.encode(str_or_bad_argument(text)?, Handler::Strict)
}

/// Encodes strictly as Latin-1.
#[export]
fn PyUnicode_AsLatin1String(text: &Object) -> PyResult<Owned<Bytes>> {
    LATIN_1.encode(str_or_bad_argument(text)?, Handler::Strict)
}

/// Encodes a file name: the inverse of `PyUnicode_DecodeFSDefault`.
#[export]
fn PyUnicode_EncodeFSDefault(name: &Object) -> PyResult<Owned<Bytes>> {
    str_or_bad_argument(name)?.to_path()
}

/// As [`array`], but libpython's UTF-8 decoder takes a negative size for a huge one.
unsafe fn utf8_array<'a>(start: *const c_char, size: isize) -> PyResult<&'a [u8]> {
    if versions::NEGATIVE_UTF_8_SIZES_ARE_HUGE && size < 0 {
        Err(indicator::no_memory())
    } else {
        // SAFETY: the caller's promise is the one that `array` needs.
        unsafe { array(start.cast(), size) }
    }
}
