//! Bytes objects.

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::memory::TryGrow;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::format::format_bytes;
use pyerr_runtime::strings::{BYTES_TYPE, Buffer};

use super::array;

/// A copy of a C string.
#[export]
fn PyBytes_FromString(contents: &CStr) -> PyResult<Owned<Bytes>> {
    Bytes::new(contents.to_bytes())
}

/// A copy of `size` bytes, or if `contents` is NULL that many for the caller to write.
#[export]
unsafe fn PyBytes_FromStringAndSize(
    contents: *const c_char,
    size: Py_ssize_t,
) -> PyResult<Owned<Bytes>> {
    if size < 0 {
        return Err(raise!(SystemError, "Negative size passed to PyBytes_FromStringAndSize"));
    }
    // SAFETY: C passes that many bytes, or has the duty to write them.
    unsafe {
        if contents.is_null() {
            Bytes::allocate(size.cast_unsigned())
        } else {
            Bytes::new(array(contents.cast(), size)?)
        }
    }
}

/// A bytes from a format with `%d %i %u %ld %lu %zd %zu %x %c %p %s`. Widths are ignored.
#[export]
unsafe fn PyBytes_FromFormat(format: &CStr, arguments: Variadic) -> PyResult<Owned<Bytes>> {
    // SAFETY: C passes the arguments that its format names.
    unsafe { format_bytes(format, arguments) }
}

/// `PyBytes_FromFormat`, with a `va_list`.
#[export]
unsafe fn PyBytes_FromFormatV(format: &CStr, arguments: &mut VaList) -> PyResult<Owned<Bytes>> {
    // SAFETY: C passes the arguments that its format names.
    unsafe { format_bytes(format, arguments) }
}

/// The number of bytes.
#[export]
fn PyBytes_Size(bytes: &Object) -> PyResult<Py_ssize_t> {
    Ok(expect_bytes(bytes)?.len().cast_signed())
}

/// The contents, which a NUL follows. They last as long as the object.
#[export]
fn PyBytes_AsString(bytes: &Object) -> PyResult<*mut c_char> {
    Ok(expect_bytes(bytes)?.data().cast())
}

/// Stores the contents and their size. Without `size`, a NUL among them is an error.
#[export]
fn PyBytes_AsStringAndSize(
    bytes: &Object,
    contents: Option<Out<*mut c_char>>,
    size: Option<Out<Py_ssize_t>>,
) -> PyResult<()> {
    let contents = contents.ok_or_else(|| indicator::bad_internal_call())?;
    let bytes = expect_bytes(bytes)?;
    contents.write(bytes.data().cast());
    match size {
        Some(size) => size.write(bytes.len().cast_signed()),
        None if bytes.as_bytes().contains(&0) => {
            return Err(raise!(ValueError, "embedded null byte"));
        }
        None => {}
    }
    Ok(())
}

fn expect_bytes(object: &Object) -> PyResult<&Bytes> {
    object
        .downcast()
        .ok_or_else(|| raise!(TypeError, "expected bytes, {} found", Clipped(object.class(), 200)))
}

/// Replaces `*left` with `*left + right`, or with NULL if that fails or either is NULL.
#[export]
fn PyBytes_Concat(left: InOut, right: Option<&Object>) {
    append(&left, right);
}

/// As `PyBytes_Concat`, and releases `right`.
#[export]
fn PyBytes_ConcatAndDel(left: InOut, right: Option<Stolen>) {
    append(&left, right.as_deref());
}

fn append(variable: &Field, right: Option<&Object>) {
    variable
        .set(variable.get().zip(right).and_then(|(left, right)| Bytes::concat(&left, right).ok()));
}

/// Replaces `*bytes` with one of `size` bytes that starts the same, or with NULL on failure.
#[export]
fn _PyBytes_Resize(bytes: InOut, size: Py_ssize_t) -> PyResult<()> {
    let (Some(Ok(old)), Ok(size)) =
        (bytes.take().map(Owned::downcast_into::<Bytes>), size.try_into())
    else {
        return Err(indicator::bad_internal_call());
    };
    bytes.set(old.resized(size)?.into_object());
    Ok(())
}

/// Python's `separator.join(items)`, for a bytes and objects that lend a buffer.
#[export(since = "3.14")]
fn PyBytes_Join(separator: Option<&Object>, items: &Object) -> PyResult<Owned> {
    let separator = crate::values::expect::<Object>(separator)?;
    let Some(separator) = separator.downcast::<Bytes>() else {
        let class = separator.class().fully_qualified_name()?;
        return Err(raise!(TypeError, "sep: expected bytes, got {}", class));
    };
    let items = items.to_list_or_tuple(&"can only join an iterable")?.to_tuple()?;
    if let [only] = items.as_slice()
        && only.is_exactly(&BYTES_TYPE)
    {
        return Ok(only.owned());
    }
    let mut joined = Vec::new();
    for (index, item) in items.as_slice().iter().enumerate() {
        let part = Buffer::of(item).map_err(|_| {
            let class = Clipped(item.class(), 80);
            raise!(
                TypeError,
                "sequence item {}: expected a bytes-like object, {} found",
                index,
                class
            )
        })?;
        joined.try_grow(separator.len() + part.len())?;
        joined.extend_from_slice(if index == 0 { &[] } else { separator.as_bytes() });
        joined.extend_from_slice(&part);
    }
    Bytes::new(&joined).map(Owned::into_object)
}

/// A bytes from a buffer or an iterable of ints. It does not call `__bytes__`.
#[export]
fn PyBytes_FromObject(source: Option<&Object>) -> PyResult<Owned<Bytes>> {
    Bytes::from_contents(crate::values::expect(source)?)
}

/// Python's `bytes(source)`, except that an int is an error. NULL gives `b"<NULL>"`.
#[export]
fn PyObject_Bytes(source: Option<&Object>) -> PyResult<Owned<Bytes>> {
    source.map_or_else(|| Bytes::new(b"<NULL>"), Bytes::from_object)
}
