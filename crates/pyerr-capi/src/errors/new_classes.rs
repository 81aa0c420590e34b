//! Making exception classes.

use pyerr_runtime::prelude::*;
use pyerr_runtime::types::TYPE_TYPE;

/// The caller's dict is the one that gains `__doc__` and `__module__`, as in libpython.
fn new_exception(
    name: &CStr,
    doc: Option<&CStr>,
    base: Option<&Object>,
    dict: Option<&Object>,
) -> PyResult<Owned> {
    let dict = match dict {
        Some(dict) => {
            dict.downcast::<Dict>().ok_or_else(|| indicator::bad_internal_call())?.owned()
        }
        None => Dict::new()?,
    };
    if let Some(doc) = doc {
        dict.set(name!("__doc__"), Str::from_utf8(doc.to_bytes())?.as_object())?;
    }
    let name = name.to_bytes();
    let dot = name
        .iter()
        .rposition(|&byte| byte == b'.')
        .ok_or_else(|| raise!(SystemError, "PyErr_NewException: name must be module.class"))?;
    if dict.get(name!("__module__"))?.is_none() {
        dict.set(name!("__module__"), Str::from_utf8(&name[..dot])?.as_object())?;
    }
    let base = base.unwrap_or(&exc::Exception);
    let bases =
        base.downcast::<Tuple>().map_or_else(|| Tuple::new(&[base]), |bases| Ok(bases.owned()))?;
    TYPE_TYPE.call(&[Str::from_utf8(&name[dot + 1..])?.as_object(), &bases, &dict])
}

/// Makes an exception class. `name` is `module.Class`; `base` is a class, a tuple of them, or NULL for
/// Exception; `dict` holds the class's attributes.
#[export]
fn PyErr_NewException(
    name: &CStr,
    base: Option<&Object>,
    dict: Option<&Object>,
) -> PyResult<Owned> {
    new_exception(name, None, base, dict)
}

/// As `PyErr_NewException`, with a `__doc__` if `doc` is not NULL.
#[export]
fn PyErr_NewExceptionWithDoc(
    name: &CStr,
    doc: Option<&CStr>,
    base: Option<&Object>,
    dict: Option<&Object>,
) -> PyResult<Owned> {
    new_exception(name, doc, base, dict)
}
