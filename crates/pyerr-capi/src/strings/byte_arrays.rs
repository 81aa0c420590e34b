//! Bytearrays.

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::{BYTE_ARRAY_TYPE, ByteArray};

/// A bytearray of `size` bytes, which are left for the caller to write if `bytes` is NULL.
#[export]
unsafe fn PyByteArray_FromStringAndSize(
    bytes: *const c_char,
    size: Py_ssize_t,
) -> PyResult<Owned<ByteArray>> {
    let length = size.try_into().map_err(|_| {
        raise!(SystemError, "Negative size passed to PyByteArray_FromStringAndSize")
    })?;
    // The storage is then a bytes object, whose header counts towards the size.
    if versions::BYTE_ARRAYS_ALWAYS_HAVE_STORAGE && size > isize::MAX - 33 {
        return Err(raise!(OverflowError, "byte string is too large"));
    }
    if bytes.is_null() {
        ByteArray::zeroed(length)
    } else {
        // SAFETY: C passes that many bytes.
        ByteArray::new(unsafe { super::array(bytes.cast(), size) }?)
    }
}

/// `bytearray(source)`.
#[export]
fn PyByteArray_FromObject(source: &Object) -> PyResult<Owned> {
    BYTE_ARRAY_TYPE.call(&[source])
}

/// A new bytearray of the contents of two objects that have buffers.
#[export]
fn PyByteArray_Concat(left: &Object, right: &Object) -> PyResult<Owned<ByteArray>> {
    ByteArray::concat(left, right)
}

/// The contents, which a NUL follows. They move when the bytearray is resized.
#[export]
fn PyByteArray_AsString(array: &ByteArray) -> *mut c_char {
    array.data().cast()
}

/// The number of bytes.
#[export]
fn PyByteArray_Size(array: &ByteArray) -> Py_ssize_t {
    array.len().cast_signed()
}

/// Changes the length. It raises BufferError while there is a view of the contents.
#[export]
fn PyByteArray_Resize(array: &ByteArray, size: Py_ssize_t) -> PyResult<()> {
    array.resize_signed(size)
}
