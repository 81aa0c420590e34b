//! Converters for arguments that name a file, by path or by descriptor.

use pyerr_runtime::abi::PyObject;
use pyerr_runtime::fatal;
use pyerr_runtime::hooks;
use pyerr_runtime::prelude::*;
use pyerr_runtime::protocol::bad_result;

fn is_path(object: &Object) -> bool {
    Str::is_instance(object) || Bytes::is_instance(object)
}

fn path_of(object: &Object) -> PyResult<Owned> {
    if is_path(object) {
        return Ok(object.owned());
    }
    let name_of = |object: &Object| object.class().name().map(|name| Clipped(name, 200));
    let method = object.special_method(name!("__fspath__"))?.filter(|method| !method.is_none());
    let Some(method) = method else {
        let class = name_of(object)?;
        return Err(raise!(TypeError, "expected str, bytes or os.PathLike object, not {}", class));
    };
    let path = method.call(&[])?;
    if is_path(&path) {
        return Ok(path);
    }
    let (class, found) = (name_of(object)?, name_of(&path)?);
    Err(raise!(TypeError, "expected {}.__fspath__() to return str or bytes, not {}", class, found))
}

/// Python's `os.fspath(path)`.
#[export]
fn PyOS_FSPath(path: &Object) -> PyResult<Owned> {
    path_of(path)
}

/// Stores what `convert` makes of a path. Without one it is the clean-up call, and releases that.
///
/// # Safety
/// `variable` is the address of a `PyObject *`, which before a clean-up holds what was stored.
unsafe fn convert_path(
    path: Option<&Object>,
    variable: *mut c_void,
    convert: fn(Owned) -> PyResult<Owned>,
) -> c_int {
    fatal::forbid_null(variable, "result");
    let variable = variable.cast::<*mut PyObject>();
    // SAFETY: the caller's promise.
    unsafe {
        match path.map(|path| convert(path_of(path)?)) {
            None => Field::<Object>::at(variable).clear(),
            Some(Ok(converted)) => variable.write(converted.into_ptr()),
            Some(Err(Raised)) => return 0,
        }
    }
    if path.is_some() { abi::Py_CLEANUP_SUPPORTED } else { 1 }
}

/// An `O&` converter from a path to a new bytes, in a `PyObject *`. Fails with 0.
#[export]
unsafe fn PyUnicode_FSConverter(path: Option<&Object>, result: *mut c_void) -> c_int {
    fn encode(path: Owned) -> PyResult<Owned> {
        let bytes = path.downcast_into::<Bytes>().or_else(|text| Str::require(&text)?.to_path())?;
        if bytes.as_bytes().contains(&0) {
            return Err(raise!(ValueError, "embedded null byte"));
        }
        Ok(bytes.into_object())
    }
    // SAFETY: the C caller passes the address of its variable.
    unsafe { convert_path(path, result, encode) }
}

/// An `O&` converter from a path to a new str, in a `PyObject *`. Fails with 0.
#[export]
unsafe fn PyUnicode_FSDecoder(path: Option<&Object>, result: *mut c_void) -> c_int {
    fn decode(path: Owned) -> PyResult<Owned> {
        let text = match path.downcast::<Bytes>() {
            Some(bytes) => Str::from_path(bytes.as_bytes())?,
            None => Str::require(&path)?.owned(),
        };
        if text.code_points().any(|code_point| code_point == 0) {
            return Err(raise!(ValueError, "embedded null character"));
        }
        Ok(text.into_object())
    }
    // SAFETY: the C caller passes the address of its variable.
    unsafe { convert_path(path, result, decode) }
}

fn descriptor_of(file: &Object) -> PyResult<c_int> {
    if file.is_exactly(&pyerr_runtime::values::BOOL_TYPE) {
        hooks::warn(&exc::RuntimeWarning, name!("bool is used as a file descriptor"))?;
    }
    let number = match file.downcast::<Int>() {
        Some(number) => number.owned(),
        None => file
            .optional_attribute(name!("fileno"))?
            .ok_or_else(|| {
                raise!(TypeError, "argument must be an int, or have a fileno() method.")
            })?
            .call(&[])?
            .downcast_into()
            .map_err(|other| {
                if versions::BAD_RESULTS_NAME_THE_CLASS {
                    return bad_result(file, "fileno", "an int", &other);
                }
                raise!(TypeError, "fileno() returned a non-integer")
            })?,
    };
    match number.to_c_int()? {
        descriptor @ 0.. => Ok(descriptor),
        negative => {
            Err(raise!(ValueError, "file descriptor cannot be a negative integer ({})", negative))
        }
    }
}

/// An int that is not negative, or what the object's `fileno()` gives.
#[export]
fn PyObject_AsFileDescriptor(file: &Object) -> PyResult<c_int> {
    descriptor_of(file)
}

/// `PyObject_AsFileDescriptor` as an `O&` converter to an `int`.
#[export]
fn _PyLong_FileDescriptor_Converter(
    file: &Object,
    #[c_type(*mut c_void)] result: Out<c_int>,
) -> Succeeded {
    Succeeded(descriptor_of(file).map(|descriptor| result.write(descriptor)))
}
