//! What any object can be asked: its text, truth, hash, order and class.

use pyerr_runtime::fatal;
use pyerr_runtime::prelude::*;
use pyerr_runtime::{exceptions, protocol};

use super::required;

fn or_null(
    object: Option<&Object>,
    convert: fn(&Object) -> PyResult<Owned<Str>>,
) -> PyResult<Owned<Str>> {
    object.map_or_else(|| Ok(name!("<NULL>").owned()), convert)
}

/// Python's `repr(object)`. NULL gives `"<NULL>"`.
#[export]
fn PyObject_Repr(object: Option<&Object>) -> PyResult<Owned<Str>> {
    or_null(object, Object::repr)
}

/// Python's `str(object)`. NULL gives `"<NULL>"`.
#[export]
fn PyObject_Str(object: Option<&Object>) -> PyResult<Owned<Str>> {
    or_null(object, Object::str)
}

/// Python's `ascii(object)`. NULL gives `"<NULL>"`.
#[export]
fn PyObject_ASCII(object: Option<&Object>) -> PyResult<Owned<Str>> {
    or_null(object, Object::ascii)
}

/// Writes the object's repr to a C stream, or its str if `flags` has `Py_PRINT_RAW`.
#[export]
unsafe fn PyObject_Print(
    object: Option<&Object>,
    file: *mut libc::FILE,
    flags: c_int,
) -> PyResult<()> {
    fatal::forbid_null(file, "file");
    let text = match object {
        Some(object) if flags & abi::Py_PRINT_RAW != 0 => object.str()?,
        Some(object) => object.repr()?,
        None => name!("<nil>").owned(),
    };
    let text = text.as_utf8()?;
    // SAFETY: the C caller passes an open stream.
    unsafe {
        libc::clearerr(file);
        libc::fwrite(text.as_ptr().cast(), 1, text.len(), file);
        if libc::ferror(file) == 0 {
            return Ok(());
        }
        libc::clearerr(file);
    }
    let errno = std::io::Error::last_os_error().raw_os_error().unwrap_or(0);
    Err(exceptions::raise_errno(&exc::OSError, errno, None, None))
}

/// A NULL operand passes on the error that made it.
fn operands<'a>(
    left: Option<&'a Object>,
    right: Option<&'a Object>,
) -> PyResult<(&'a Object, &'a Object)> {
    left.zip(right)
        .ok_or_else(|| indicator::check().err().unwrap_or_else(|| indicator::bad_internal_call()))
}

/// Compares two objects. `comparison` is `Py_LT`, `Py_LE`, `Py_EQ`, `Py_NE`, `Py_GT` or `Py_GE`.
#[export]
fn PyObject_RichCompare(
    left: Option<&Object>,
    right: Option<&Object>,
    comparison: c_int,
) -> PyResult<Owned> {
    let (left, right) = operands(left, right)?;
    left.compare(right, comparison)
}

/// The truth of `PyObject_RichCompare`, except that an object always equals itself.
#[export]
fn PyObject_RichCompareBool(
    left: Option<&Object>,
    right: Option<&Object>,
    comparison: c_int,
) -> PyResult<bool> {
    if left.is_none() && right.is_none() && matches!(comparison, abi::Py_EQ | abi::Py_NE) {
        return Ok(comparison == abi::Py_EQ);
    }
    let (left, right) = operands(left, right)?;
    left.compare_bool(right, comparison)
}

/// Python's `hash(object)`.
#[export]
fn PyObject_Hash(object: &Object) -> PyResult<isize> {
    object.hash()
}

/// The hash of an address, which is never -1.
#[export]
fn Py_HashPointer(pointer: *const c_void) -> isize {
    protocol::hash_address(pointer)
}

/// The hash of a bytes with these contents.
#[export(since = "3.14")]
unsafe fn Py_HashBuffer(start: *const c_void, size: isize) -> isize {
    // SAFETY: the C caller passes that many bytes.
    let bytes = (size > 0)
        .then(|| unsafe { core::slice::from_raw_parts(start.cast(), size.cast_unsigned()) });
    pyerr_runtime::strings::hash_bytes(bytes.unwrap_or_default())
}

/// The hash of a float with this value. A NaN takes that of the address of `owner`.
#[export]
fn _Py_HashDouble(owner: *mut abi::PyObject, value: f64) -> isize {
    pyerr_runtime::values::hash_of_float(value).unwrap_or_else(|| protocol::hash_address(owner))
}

/// Python's `bool(object)`.
#[export]
fn PyObject_IsTrue(object: &Object) -> PyResult<bool> {
    object.is_true()
}

/// Python's `not object`.
#[export]
fn PyObject_Not(object: &Object) -> PyResult<bool> {
    Ok(!object.is_true()?)
}

/// Python's `type(object)`.
#[export]
fn PyObject_Type(object: Option<&Object>) -> PyResult<Owned> {
    Ok(required(object)?.class().owned_object())
}

/// Python's `isinstance(object, classes)`.
#[export]
fn PyObject_IsInstance(object: &Object, classes: &Object) -> PyResult<bool> {
    object.is_instance_of(classes)
}

/// Python's `issubclass(derived, classes)`.
#[export]
fn PyObject_IsSubclass(derived: &Object, classes: &Object) -> PyResult<bool> {
    derived.is_subclass(classes)
}
