//! Getting, testing, setting and deleting attributes.

use pyerr_runtime::hooks;
use pyerr_runtime::prelude::*;
use pyerr_runtime::protocol::attribute_name;

fn find(object: &Object, name: &Object) -> PyResult<Option<Owned>> {
    object.optional_attribute(attribute_name(name)?)
}

fn hand_over(found: PyResult<Option<Owned>>, result: &Out<Owned>) -> PyResult<bool> {
    let outcome = found.as_ref().map(Option::is_some).map_err(|_| Raised);
    result.write_optional(found.ok().flatten());
    outcome
}

/// For the functions that cannot fail. `kind` is "String" or nothing, as in their names.
fn reporting_errors(found: PyResult<Option<Owned>>, kind: &str) -> bool {
    if found.is_err() {
        hooks::report_unraisable(|| {
            text!(
                "Exception ignored in PyObject_HasAttr{}(); consider using \
                 PyObject_HasAttr{}WithError(), PyObject_GetOptionalAttr{}() or PyObject_GetAttr{}()",
                kind,
                kind,
                kind,
                kind
            )
        });
    }
    matches!(found, Ok(Some(_)))
}

/// Python's `getattr(object, name)`.
#[export]
fn PyObject_GetAttr(object: &Object, name: &Object) -> PyResult<Owned> {
    object.attribute(attribute_name(name)?)
}

/// As `PyObject_GetAttr`, with the name in UTF-8.
#[export]
fn PyObject_GetAttrString(object: &Object, name: &CStr) -> PyResult<Owned> {
    object.attribute_by_c_name(name)
}

/// Stores the attribute in `result` and returns 1, or stores NULL and returns 0 in place of
/// AttributeError.
#[export]
fn PyObject_GetOptionalAttr(object: &Object, name: &Object, result: Out<Owned>) -> PyResult<bool> {
    hand_over(find(object, name), &result)
}

/// As `PyObject_GetOptionalAttr`, with the name in UTF-8.
#[export]
fn PyObject_GetOptionalAttrString(
    object: &Object,
    name: &CStr,
    result: Out<Owned>,
) -> PyResult<bool> {
    hand_over(object.optional_attribute_by_c_name(name), &result)
}

/// Python's `hasattr(object, name)`.
#[export]
fn PyObject_HasAttrWithError(object: &Object, name: &Object) -> PyResult<bool> {
    Ok(find(object, name)?.is_some())
}

/// As `PyObject_HasAttrWithError`, with the name in UTF-8.
#[export]
fn PyObject_HasAttrStringWithError(object: &Object, name: &CStr) -> PyResult<bool> {
    Ok(object.optional_attribute_by_c_name(name)?.is_some())
}

/// Whether the attribute exists. An error is reported as unraisable, and counts as no.
#[export]
fn PyObject_HasAttr(object: &Object, name: &Object) -> bool {
    reporting_errors(find(object, name), "")
}

/// As `PyObject_HasAttr`, with the name in UTF-8.
#[export]
fn PyObject_HasAttrString(object: &Object, name: &CStr) -> bool {
    reporting_errors(object.optional_attribute_by_c_name(name), "String")
}

/// Python's `setattr(object, name, value)`. A NULL value deletes.
#[export]
fn PyObject_SetAttr(object: &Object, name: &Object, value: Option<&Object>) -> PyResult<()> {
    object.set_attribute(attribute_name(name)?, value)
}

/// As `PyObject_SetAttr`, with the name in UTF-8.
#[export]
fn PyObject_SetAttrString(object: &Object, name: &CStr, value: Option<&Object>) -> PyResult<()> {
    object.set_attribute_by_c_name(name, value)
}

/// Python's `delattr(object, name)`.
#[export]
fn PyObject_DelAttr(object: &Object, name: &Object) -> PyResult<()> {
    object.set_attribute(attribute_name(name)?, None)
}

/// As `PyObject_DelAttr`, with the name in UTF-8.
#[export]
fn PyObject_DelAttrString(object: &Object, name: &CStr) -> PyResult<()> {
    object.set_attribute_by_c_name(name, None)
}

/// The getter of a `__dict__` attribute. It makes the dict if need be.
#[export]
fn PyObject_GenericGetDict(object: &Object, _closure: *mut c_void) -> PyResult<Owned<Dict>> {
    object.instance_dict()
}

/// The setter of a `__dict__` attribute, which cannot be deleted.
#[export]
fn PyObject_GenericSetDict(
    object: &Object,
    dict: Option<&Object>,
    _closure: *mut c_void,
) -> PyResult<()> {
    object.set_instance_dict(Some(dict.ok_or_else(|| raise!(TypeError, "cannot delete __dict__"))?))
}

/// Visits the dict of an instance of a `Py_TPFLAGS_MANAGED_DICT` class, for its `tp_traverse`.
#[export]
fn PyObject_VisitManagedDict(
    object: &Object,
    visit: abi::visitproc,
    argument: *mut c_void,
) -> c_int {
    let Some((callback, dict)) = visit.zip(object.managed_dict()) else { return 0 };
    Visitor { callback, argument }.field(dict).break_value().unwrap_or(0)
}

/// Releases the dict of an instance of a `Py_TPFLAGS_MANAGED_DICT` class, for its `tp_clear`.
#[export]
fn PyObject_ClearManagedDict(object: &Object) {
    if let Some(dict) = object.managed_dict() {
        dict.clear();
    }
}

/// Python's `dir(object)`. NULL, which asks for the running frame's names, gives NULL with no error.
#[export]
fn PyObject_Dir(object: Option<&Object>) -> PyResult<Option<Owned<List>>> {
    object.map(Object::directory).transpose()
}

/// Where an instance keeps its `__dict__`, or NULL if it has none.
#[export]
fn _PyObject_GetDictPtr(object: &Object) -> *mut *mut abi::PyObject {
    object.dict_field().map_or(core::ptr::null(), core::ptr::from_ref).cast_mut().cast()
}
