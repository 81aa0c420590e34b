//! Unicode exception objects.

use pyerr_runtime::exceptions::Conversion::{Decode, Encode, Translate};
use pyerr_runtime::prelude::*;

/// Returns a UnicodeDecodeError about `length` bytes, or about a C string if `length` is negative.
#[export]
unsafe fn PyUnicodeDecodeError_Create(
    encoding: Option<&CStr>,
    bytes: *const c_char,
    length: isize,
    start: isize,
    end: isize,
    reason: Option<&CStr>,
) -> PyResult<Owned> {
    // NULL becomes `None`, for the constructor to refuse.
    let text = |text: Option<&CStr>| {
        text.map_or(Ok(none()), |text| Str::from_utf8(text.to_bytes()).map(Owned::into_object))
    };
    let encoding = text(encoding)?;
    // SAFETY: the C caller passes so many bytes, or else a terminated string.
    let bytes = (!bytes.is_null()).then(|| unsafe {
        match usize::try_from(length) {
            Ok(length) => core::slice::from_raw_parts(bytes.cast(), length),
            Err(_) => CStr::from_ptr(bytes).to_bytes(),
        }
    });
    let object = bytes.map_or(Ok(none()), |bytes| Bytes::new(bytes).map(Owned::into_object))?;
    let (start, end) = (Int::from_isize(start)?, Int::from_isize(end)?);
    exc::UnicodeDecodeError.call(&[&encoding, &object, &start, &end, &*text(reason)?])
}

/// Returns the name of the encoding.
#[export]
fn PyUnicodeDecodeError_GetEncoding(error: &Object) -> PyResult<Owned<Str>> {
    Decode.view(error)?.checked_encoding()
}

/// Returns the bytes that could not be decoded.
#[export]
fn PyUnicodeDecodeError_GetObject(error: &Object) -> PyResult<Owned> {
    Decode.object(error)
}

/// Stores the index of the first bad byte, clamped to the object.
#[export]
fn PyUnicodeDecodeError_GetStart(error: &Object, start: Out<isize>) -> PyResult<()> {
    Decode.start(error).map(|index| start.write(index))
}

/// Sets the index of the first bad byte, unchecked.
#[export]
fn PyUnicodeDecodeError_SetStart(error: &Object, start: isize) -> PyResult<()> {
    Decode.view(error).map(|error| error.start.set(start))
}

/// Stores the index after the last bad byte, clamped to the object.
#[export]
fn PyUnicodeDecodeError_GetEnd(error: &Object, end: Out<isize>) -> PyResult<()> {
    Decode.end(error).map(|index| end.write(index))
}

/// Sets the index after the last bad byte, unchecked.
#[export]
fn PyUnicodeDecodeError_SetEnd(error: &Object, end: isize) -> PyResult<()> {
    Decode.view(error).map(|error| error.end.set(end))
}

/// Returns the reason.
#[export]
fn PyUnicodeDecodeError_GetReason(error: &Object) -> PyResult<Owned<Str>> {
    Decode.view(error)?.checked_reason()
}

/// Sets the reason from UTF-8.
#[export]
fn PyUnicodeDecodeError_SetReason(error: &Object, reason: &CStr) -> PyResult<()> {
    Decode.view(error)?.set_reason(reason)
}

/// Returns the name of the encoding.
#[export]
fn PyUnicodeEncodeError_GetEncoding(error: &Object) -> PyResult<Owned<Str>> {
    Encode.view(error)?.checked_encoding()
}

/// Returns the str that could not be encoded.
#[export]
fn PyUnicodeEncodeError_GetObject(error: &Object) -> PyResult<Owned> {
    Encode.object(error)
}

/// Stores the index of the first bad character, clamped to the object.
#[export]
fn PyUnicodeEncodeError_GetStart(error: &Object, start: Out<isize>) -> PyResult<()> {
    Encode.start(error).map(|index| start.write(index))
}

/// Sets the index of the first bad character, unchecked.
#[export]
fn PyUnicodeEncodeError_SetStart(error: &Object, start: isize) -> PyResult<()> {
    Encode.view(error).map(|error| error.start.set(start))
}

/// Stores the index after the last bad character, clamped to the object.
#[export]
fn PyUnicodeEncodeError_GetEnd(error: &Object, end: Out<isize>) -> PyResult<()> {
    Encode.end(error).map(|index| end.write(index))
}

/// Sets the index after the last bad character, unchecked.
#[export]
fn PyUnicodeEncodeError_SetEnd(error: &Object, end: isize) -> PyResult<()> {
    Encode.view(error).map(|error| error.end.set(end))
}

/// Returns the reason.
#[export]
fn PyUnicodeEncodeError_GetReason(error: &Object) -> PyResult<Owned<Str>> {
    Encode.view(error)?.checked_reason()
}

/// Sets the reason from UTF-8.
#[export]
fn PyUnicodeEncodeError_SetReason(error: &Object, reason: &CStr) -> PyResult<()> {
    Encode.view(error)?.set_reason(reason)
}

/// Returns the str that could not be translated.
#[export]
fn PyUnicodeTranslateError_GetObject(error: &Object) -> PyResult<Owned> {
    Translate.object(error)
}

/// Stores the index of the first bad character, clamped to the object.
#[export]
fn PyUnicodeTranslateError_GetStart(error: &Object, start: Out<isize>) -> PyResult<()> {
    Translate.start(error).map(|index| start.write(index))
}

/// Sets the index of the first bad character, unchecked.
#[export]
fn PyUnicodeTranslateError_SetStart(error: &Object, start: isize) -> PyResult<()> {
    Translate.view(error).map(|error| error.start.set(start))
}

/// Stores the index after the last bad character, clamped to the object.
#[export]
fn PyUnicodeTranslateError_GetEnd(error: &Object, end: Out<isize>) -> PyResult<()> {
    Translate.end(error).map(|index| end.write(index))
}

/// Sets the index after the last bad character, unchecked.
#[export]
fn PyUnicodeTranslateError_SetEnd(error: &Object, end: isize) -> PyResult<()> {
    Translate.view(error).map(|error| error.end.set(end))
}

/// Returns the reason.
#[export]
fn PyUnicodeTranslateError_GetReason(error: &Object) -> PyResult<Owned<Str>> {
    Translate.view(error)?.checked_reason()
}

/// Sets the reason from UTF-8.
#[export]
fn PyUnicodeTranslateError_SetReason(error: &Object, reason: &CStr) -> PyResult<()> {
    Translate.view(error)?.set_reason(reason)
}
