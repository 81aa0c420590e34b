//! `_PyUnicodeWriter`, the private writer that older extensions keep on their stack.

use pyerr_modules::writer::Writer;
use pyerr_runtime::abi::{_PyUnicodeWriter, Py_UCS4, Py_ssize_t};
use pyerr_runtime::fatal;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::{CodePoints, MAX_CODE_POINT, check_code_point};

use super::sized_or_terminated;
use super::writer::substring;

/// # Safety
/// `_PyUnicodeWriter_Init` has prepared the writer.
unsafe fn open<'a>(writer: *mut _PyUnicodeWriter) -> &'a Writer {
    fatal::forbid_null(writer, "writer");
    // SAFETY: the caller's promise.
    unsafe { &*writer.cast() }
}

/// Prepares an empty writer.
#[export]
unsafe fn _PyUnicodeWriter_Init(writer: *mut _PyUnicodeWriter) {
    fatal::forbid_null(writer, "writer");
    // SAFETY: C passes room for a writer.
    unsafe { writer.cast::<Writer>().write(Writer::new(false)) }
}

/// Makes room at `data` for `count` more code points, none of them above `greatest`.
#[export]
unsafe fn _PyUnicodeWriter_PrepareInternal(
    writer: *mut _PyUnicodeWriter,
    count: Py_ssize_t,
    greatest: Py_UCS4,
) -> PyResult<()> {
    // SAFETY: C passes a writer.
    unsafe { open(writer) }.reserve(count.cast_unsigned(), greatest)
}

/// Widens `data` to at least `kind` bytes for each code point.
#[export]
unsafe fn _PyUnicodeWriter_PrepareKindInternal(
    writer: *mut _PyUnicodeWriter,
    kind: c_int,
) -> PyResult<()> {
    let greatest = match kind {
        1 => 0xFF,
        2 => 0xFFFF,
        _ => MAX_CODE_POINT,
    };
    // SAFETY: C passes a writer.
    unsafe { open(writer) }.reserve(0, greatest)
}

/// Appends one code point.
#[export]
unsafe fn _PyUnicodeWriter_WriteChar(
    writer: *mut _PyUnicodeWriter,
    code_point: Py_UCS4,
) -> PyResult<()> {
    check_code_point(code_point)?;
    // SAFETY: C passes a writer.
    unsafe { open(writer) }.push(CodePoints::Ucs4(&[code_point]))
}

/// Appends a str.
#[export]
unsafe fn _PyUnicodeWriter_WriteStr(writer: *mut _PyUnicodeWriter, text: &Str) -> PyResult<()> {
    // SAFETY: C passes a writer.
    unsafe { open(writer) }.push_str(text)
}

/// Appends `text[start:end]`.
#[export]
unsafe fn _PyUnicodeWriter_WriteSubstring(
    writer: *mut _PyUnicodeWriter,
    text: &Str,
    start: Py_ssize_t,
    end: Py_ssize_t,
) -> PyResult<()> {
    // SAFETY: C passes a writer.
    unsafe { open(writer) }.push(substring(text, start, end)?)
}

/// Appends `size` bytes of ASCII, or those up to a NUL if `size` is -1.
#[export]
unsafe fn _PyUnicodeWriter_WriteASCIIString(
    writer: *mut _PyUnicodeWriter,
    bytes: *const c_char,
    size: Py_ssize_t,
) -> PyResult<()> {
    // SAFETY: C passes a writer, and that many bytes.
    unsafe { open(writer).push(CodePoints::Latin1(sized_or_terminated(bytes, size)?)) }
}

/// Appends `size` bytes of Latin-1.
#[export]
unsafe fn _PyUnicodeWriter_WriteLatin1String(
    writer: *mut _PyUnicodeWriter,
    bytes: *const c_char,
    size: Py_ssize_t,
) -> PyResult<()> {
    // SAFETY: C passes a writer, and that many bytes.
    unsafe { open(writer).push(CodePoints::Latin1(super::array(bytes.cast(), size)?)) }
}

/// Gives what was written, and releases the writer's storage.
#[export]
unsafe fn _PyUnicodeWriter_Finish(writer: *mut _PyUnicodeWriter) -> PyResult<Owned<Str>> {
    // SAFETY: C passes a writer.
    unsafe { open(writer) }.finish()
}

/// Releases the writer's storage, if it still has any.
#[export]
unsafe fn _PyUnicodeWriter_Dealloc(writer: *mut _PyUnicodeWriter) {
    // SAFETY: C passes a writer.
    unsafe { open(writer) }.discard();
}
