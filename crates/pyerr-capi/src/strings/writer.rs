//! `PyUnicodeWriter`. A call that fails leaves the text as it was.

use libc::wchar_t;
use pyerr_modules::writer::Writer;
use pyerr_runtime::abi::{Py_UCS4, Py_ssize_t, PyUnicodeWriter};
use pyerr_runtime::fatal;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::codecs::{Handler, UTF_8};
use pyerr_runtime::strings::format::str_from_c_format;
use pyerr_runtime::strings::{CodePoints, MAX_CODE_POINT};

use super::{array, sized_or_terminated};

/// # Safety
/// The writer came from `PyUnicodeWriter_Create`, and is not yet finished or discarded.
unsafe fn open<'a>(writer: *mut PyUnicodeWriter) -> &'a Writer {
    fatal::forbid_null(writer, "writer");
    // SAFETY: the caller's promise.
    unsafe { &*writer.cast() }
}

/// A writer with room for `length` characters, to be finished or discarded.
#[export(since = "3.14")]
fn PyUnicodeWriter_Create(length: Py_ssize_t) -> PyResult<*mut PyUnicodeWriter> {
    let length = length.try_into().map_err(|_| raise!(ValueError, "length must be positive"))?;
    let writer = Writer::new(true);
    writer.reserve(length, 0)?;
    Ok(Box::into_raw(Box::new(writer)).cast())
}

/// Frees the writer, and gives what was written.
#[export(since = "3.14")]
unsafe fn PyUnicodeWriter_Finish(writer: *mut PyUnicodeWriter) -> PyResult<Owned<Str>> {
    fatal::forbid_null(writer, "writer");
    // SAFETY: C gives up a writer.
    unsafe { Box::from_raw(writer.cast::<Writer>()) }.finish()
}

/// Frees the writer and what was written. NULL is ignored.
#[export(since = "3.14")]
unsafe fn PyUnicodeWriter_Discard(writer: *mut PyUnicodeWriter) {
    if !writer.is_null() {
        // SAFETY: C gives up a writer.
        unsafe { Box::from_raw(writer.cast::<Writer>()) }.discard();
    }
}

/// Appends one code point.
#[export(since = "3.14")]
unsafe fn PyUnicodeWriter_WriteChar(
    writer: *mut PyUnicodeWriter,
    code_point: Py_UCS4,
) -> PyResult<()> {
    if code_point > MAX_CODE_POINT {
        return Err(raise!(ValueError, "character must be in range(0x110000)"));
    }
    // SAFETY: C passes a writer.
    unsafe { open(writer) }.push(CodePoints::Ucs4(&[code_point]))
}

/// Appends `size` bytes of UTF-8, or those up to a NUL if `size` is negative.
#[export(since = "3.14")]
unsafe fn PyUnicodeWriter_WriteUTF8(
    writer: *mut PyUnicodeWriter,
    bytes: *const c_char,
    size: Py_ssize_t,
) -> PyResult<()> {
    // SAFETY: C passes a writer, and that many bytes.
    let (writer, bytes) = unsafe { (open(writer), sized_or_terminated(bytes, size)?) };
    if bytes.is_ascii() {
        writer.push(CodePoints::Latin1(bytes))
    } else {
        writer.push_str(&*Str::from_utf8(bytes)?)
    }
}

/// As `PyUnicodeWriter_WriteUTF8`, for bytes that are known to be ASCII.
#[export(since = "3.14")]
unsafe fn PyUnicodeWriter_WriteASCII(
    writer: *mut PyUnicodeWriter,
    bytes: *const c_char,
    size: Py_ssize_t,
) -> PyResult<()> {
    // SAFETY: C passes a writer, and that many bytes.
    unsafe { open(writer).push(CodePoints::Latin1(sized_or_terminated(bytes, size)?)) }
}

/// Appends `size` wide characters, or those up to a NUL if `size` is negative.
#[export(since = "3.14")]
unsafe fn PyUnicodeWriter_WriteWideChar(
    writer: *mut PyUnicodeWriter,
    characters: *const wchar_t,
    size: Py_ssize_t,
) -> PyResult<()> {
    // SAFETY: C passes a writer, and that many characters or a terminated string.
    unsafe {
        let size = if size < 0 { libc::wcslen(characters).cast_signed() } else { size };
        push_checked(open(writer), array(characters.cast(), size)?)
    }
}

/// Appends `size` code points.
#[export(since = "3.14")]
unsafe fn PyUnicodeWriter_WriteUCS4(
    writer: *mut PyUnicodeWriter,
    code_points: *mut Py_UCS4,
    size: Py_ssize_t,
) -> PyResult<()> {
    if size < 0 {
        return Err(raise!(ValueError, "size must be positive"));
    }
    // SAFETY: C passes a writer, and that many code points.
    unsafe { push_checked(open(writer), array(code_points, size)?) }
}

fn push_checked(writer: &Writer, numbers: &[u32]) -> PyResult<()> {
    numbers.iter().copied().try_for_each(pyerr_runtime::strings::check_code_point)?;
    writer.push(CodePoints::Ucs4(numbers))
}

/// Appends `str(object)`.
#[export(since = "3.14")]
unsafe fn PyUnicodeWriter_WriteStr(writer: *mut PyUnicodeWriter, object: &Object) -> PyResult<()> {
    // SAFETY: C passes a writer.
    unsafe { open(writer) }.push_str(&*object.str()?)
}

/// Appends `repr(object)`, or "<NULL>".
#[export(since = "3.14")]
unsafe fn PyUnicodeWriter_WriteRepr(
    writer: *mut PyUnicodeWriter,
    object: Option<&Object>,
) -> PyResult<()> {
    let text = object.map_or_else(|| Str::new("<NULL>"), Object::repr)?;
    // SAFETY: C passes a writer.
    unsafe { open(writer) }.push_str(&text)
}

/// Appends `text[start:end]`, whose bounds must be in order and within the str.
#[export(since = "3.14")]
unsafe fn PyUnicodeWriter_WriteSubstring(
    writer: *mut PyUnicodeWriter,
    text: &Object,
    start: Py_ssize_t,
    end: Py_ssize_t,
) -> PyResult<()> {
    let Some(text) = text.downcast::<Str>() else {
        return Err(raise!(TypeError, "expect str, not {}", text.class().fully_qualified_name()?));
    };
    // SAFETY: C passes a writer.
    unsafe { open(writer) }.push(substring(text, start, end)?)
}

pub(super) fn substring(text: &Str, start: isize, end: isize) -> PyResult<CodePoints<'_>> {
    if start < 0 || start > end {
        return Err(raise!(ValueError, "invalid start argument"));
    }
    if end.cast_unsigned() > text.len() {
        return Err(raise!(ValueError, "invalid end argument"));
    }
    Ok(text.contents().slice(start.cast_unsigned()..end.cast_unsigned()))
}

/// Appends what `PyUnicode_FromFormat` would make.
#[export(since = "3.14")]
unsafe fn PyUnicodeWriter_Format(
    writer: *mut PyUnicodeWriter,
    format: &CStr,
    arguments: Variadic,
) -> PyResult<()> {
    // SAFETY: C passes a writer, and the arguments that the format names.
    unsafe { open(writer).push_str(&*str_from_c_format(format, arguments)?) }
}

/// Appends what `PyUnicode_DecodeUTF8Stateful` would make. A negative `size` means up to a NUL.
#[export(since = "3.14")]
unsafe fn PyUnicodeWriter_DecodeUTF8Stateful(
    writer: *mut PyUnicodeWriter,
    bytes: *const c_char,
    size: Py_ssize_t,
    errors: Option<&CStr>,
    consumed: Option<Out<Py_ssize_t>>,
) -> PyResult<()> {
    // SAFETY: C passes a writer, and that many bytes.
    let (writer, bytes) = unsafe { (open(writer), sized_or_terminated(bytes, size)?) };
    let mut text = Text::new();
    let used = UTF_8.decode_into(&mut text, bytes, Handler::from_c(errors), consumed.is_none());
    if let Some(consumed) = consumed {
        consumed.write(used.as_ref().map_or(0, |used| used.cast_signed()));
    }
    used.and_then(|_| writer.push_str(&*text.finish()?))
}
