//! Comparing strings.

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::CodePoints;
use pyerr_runtime::values::not_implemented;

/// -1, 0 or 1 as `left` sorts before, with or after `right`. A failure is -1 too.
#[export]
fn PyUnicode_Compare(left: &Object, right: &Object) -> PyResult<c_int> {
    match (left.downcast::<Str>(), right.downcast::<Str>()) {
        (Some(left), Some(right)) => Ok(left.contents().compare(right.contents()) as c_int),
        _ => Err(raise!(
            TypeError,
            "Can't compare {} and {}",
            Clipped(left.class(), 100),
            Clipped(right.class(), 100)
        )),
    }
}

/// As `PyUnicode_Compare`, with a C string that is read as Latin-1. It cannot fail.
#[export]
fn PyUnicode_CompareWithASCIIString(left: &Str, right: &CStr) -> c_int {
    left.contents().compare(CodePoints::Latin1(right.to_bytes())) as c_int
}

/// Whether two strings have the same text, whatever their classes.
#[export(since = "3.14")]
fn PyUnicode_Equal(left: &Object, right: &Object) -> PyResult<bool> {
    Ok(operand(left, "first")?.same_text(operand(right, "second")?))
}

fn operand<'a>(object: &'a Object, position: &str) -> PyResult<&'a Str> {
    let Some(text) = object.downcast() else {
        return Err(raise!(
            TypeError,
            "{} argument must be str, not {}",
            position,
            object.class().fully_qualified_name()?
        ));
    };
    Ok(text)
}

/// Whether the C string is the text in valid UTF-8. It cannot fail.
#[export]
fn PyUnicode_EqualToUTF8(text: &Str, utf8: &CStr) -> bool {
    utf8.to_str().is_ok_and(|utf8| text.is_text(utf8))
}

/// As `PyUnicode_EqualToUTF8`, with `size` bytes that may include NULs.
#[export]
unsafe fn PyUnicode_EqualToUTF8AndSize(text: &Str, utf8: *const c_char, size: Py_ssize_t) -> bool {
    if size <= 0 || utf8.is_null() {
        return size == 0 && text.is_empty();
    }
    // SAFETY: C passes that many bytes.
    let bytes = unsafe { core::slice::from_raw_parts(utf8.cast(), size.cast_unsigned()) };
    str::from_utf8(bytes).is_ok_and(|utf8| text.is_text(utf8))
}

/// `True` or `False`, or `NotImplemented` unless both are strings.
#[export]
fn PyUnicode_RichCompare(left: &Object, right: &Object, operation: c_int) -> PyResult<Constant> {
    let answer = left
        .downcast::<Str>()
        .map_or_else(|| Ok(not_implemented()), |left| left.rich_compare(right, operation))?;
    Ok(Constant::of(&answer))
}
