//! Lengths, subscripts, and the mapping protocol.

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::hooks;
use pyerr_runtime::prelude::*;

use super::{deliver, required, text_key};

/// Python's `len(object)`.
#[export]
fn PyObject_Size(object: Option<&Object>) -> PyResult<Py_ssize_t> {
    required(object)?.length().map(usize::cast_signed)
}

/// Another name for `PyObject_Size`.
#[export]
fn PyObject_Length(object: Option<&Object>) -> PyResult<Py_ssize_t> {
    required(object)?.length().map(usize::cast_signed)
}

/// The number of keys in a mapping.
#[export]
fn PyMapping_Size(mapping: Option<&Object>) -> PyResult<Py_ssize_t> {
    required(mapping)?.mapping_length().map(usize::cast_signed)
}

/// Another name for `PyMapping_Size`.
#[export]
fn PyMapping_Length(mapping: Option<&Object>) -> PyResult<Py_ssize_t> {
    required(mapping)?.mapping_length().map(usize::cast_signed)
}

/// Python's `object[key]`.
#[export]
fn PyObject_GetItem(object: Option<&Object>, key: Option<&Object>) -> PyResult<Owned> {
    required(object)?.item(required(key)?)
}

/// Python's `object[key] = value`.
#[export]
fn PyObject_SetItem(
    object: Option<&Object>,
    key: Option<&Object>,
    value: Option<&Object>,
) -> PyResult<()> {
    required(object)?.set_item(required(key)?, Some(required(value)?))
}

/// Python's `del object[key]`.
#[export]
fn PyObject_DelItem(object: Option<&Object>, key: Option<&Object>) -> PyResult<()> {
    required(object)?.set_item(required(key)?, None)
}

/// As `PyObject_DelItem`, with a UTF-8 key.
#[export]
fn PyObject_DelItemString(object: Option<&Object>, key: Option<&CStr>) -> PyResult<()> {
    required(object)?.set_item(&*text_key(key)?, None)
}

/// Whether the object takes subscripts, as a list also does.
#[export]
fn PyMapping_Check(object: Option<&Object>) -> bool {
    object.is_some_and(Object::is_mapping)
}

/// As `PyObject_GetItem`, with a UTF-8 key.
#[export]
fn PyMapping_GetItemString(mapping: Option<&Object>, key: Option<&CStr>) -> PyResult<Owned> {
    required(mapping)?.item(&*text_key(key)?)
}

/// As `PyObject_SetItem`, with a UTF-8 key.
#[export]
fn PyMapping_SetItemString(
    mapping: Option<&Object>,
    key: Option<&CStr>,
    value: Option<&Object>,
) -> PyResult<()> {
    required(mapping)?.set_item(&*text_key(key)?, Some(required(value)?))
}

fn find(mapping: Option<&Object>, key: Option<&Object>) -> PyResult<Option<Owned>> {
    required(mapping)?.optional_item(required(key)?)
}

fn find_text(mapping: Option<&Object>, key: Option<&CStr>) -> PyResult<Option<Owned>> {
    required(mapping)?.optional_item(&*text_key(key)?)
}

/// Reports the error of a function that has no way to return one.
fn found_or_report(found: PyResult<Option<Owned>>, message: &Str) -> bool {
    found
        .inspect_err(|_| hooks::report_unraisable(|| Ok(message.owned())))
        .is_ok_and(|found| found.is_some())
}

/// Returns 1 and stores the value of a key, or returns 0 and stores NULL in place of KeyError.
#[export]
fn PyMapping_GetOptionalItem(
    mapping: Option<&Object>,
    key: Option<&Object>,
    result: Out<Owned>,
) -> PyResult<bool> {
    deliver(find(mapping, key), Some(result))
}

/// As `PyMapping_GetOptionalItem`, with a UTF-8 key.
#[export]
fn PyMapping_GetOptionalItemString(
    mapping: Option<&Object>,
    key: Option<&CStr>,
    result: Out<Owned>,
) -> PyResult<bool> {
    deliver(find_text(mapping, key), Some(result))
}

/// Whether the key is present.
#[export]
fn PyMapping_HasKeyWithError(mapping: Option<&Object>, key: Option<&Object>) -> PyResult<bool> {
    Ok(find(mapping, key)?.is_some())
}

/// As `PyMapping_HasKeyWithError`, with a UTF-8 key.
#[export]
fn PyMapping_HasKeyStringWithError(mapping: Option<&Object>, key: Option<&CStr>) -> PyResult<bool> {
    Ok(find_text(mapping, key)?.is_some())
}

/// Whether the key is present. An error is reported as unraisable, and never set.
#[export]
fn PyMapping_HasKey(mapping: Option<&Object>, key: Option<&Object>) -> bool {
    let message = name!(
        "Exception ignored in PyMapping_HasKey(); consider using PyMapping_HasKeyWithError(), \
         PyMapping_GetOptionalItem() or PyObject_GetItem()"
    );
    found_or_report(find(mapping, key), message)
}

/// As `PyMapping_HasKey`, with a UTF-8 key.
#[export]
fn PyMapping_HasKeyString(mapping: Option<&Object>, key: Option<&CStr>) -> bool {
    let message = name!(
        "Exception ignored in PyMapping_HasKeyString(); consider using PyMapping_HasKeyStringWithError(), \
         PyMapping_GetOptionalItemString() or PyMapping_GetItemString()"
    );
    found_or_report(find_text(mapping, key), message)
}

/// A list of what the mapping's `keys()` gives.
#[export]
fn PyMapping_Keys(mapping: Option<&Object>) -> PyResult<Owned<List>> {
    required(mapping)?.mapping_keys()
}

/// A list of what the mapping's `values()` gives.
#[export]
fn PyMapping_Values(mapping: Option<&Object>) -> PyResult<Owned<List>> {
    required(mapping)?.mapping_values()
}

/// A list of what the mapping's `items()` gives.
#[export]
fn PyMapping_Items(mapping: Option<&Object>) -> PyResult<Owned<List>> {
    required(mapping)?.mapping_items()
}
