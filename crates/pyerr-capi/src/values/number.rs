//! Converting any object to a number.

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::prelude::*;

use super::required;

/// Whether the object can be converted to an int or a float.
#[export]
fn PyNumber_Check(object: Option<&Object>) -> bool {
    object.is_some_and(Object::is_number)
}

/// Whether the object has `__index__`.
#[export]
fn PyIndex_Check(object: &Object) -> bool {
    object.is_index()
}

/// The object as a plain int, through `__index__`.
#[export]
fn PyNumber_Index(object: Option<&Object>) -> PyResult<Owned<Int>> {
    required(object)?.index()
}

/// As `PyNumber_Index`, but the result may be of a subclass.
#[export]
fn _PyNumber_Index(object: Option<&Object>) -> PyResult<Owned<Int>> {
    required(object)?.index_or_subclass()
}

/// The value of `__index__`. One out of range raises `overflow`, or is clamped if that is NULL.
#[export]
fn PyNumber_AsSsize_t(object: Option<&Object>, overflow: Option<&Object>) -> PyResult<Py_ssize_t> {
    required(object)?.to_isize_or_raise(overflow)
}

/// Python's `int(object)`.
#[export]
fn PyNumber_Long(object: Option<&Object>) -> PyResult<Owned<Int>> {
    required(object)?.to_int()
}

/// Python's `float(object)`.
#[export]
fn PyNumber_Float(object: Option<&Object>) -> PyResult<Owned<Float>> {
    required(object)?.to_float()
}

/// The value of `__index__` as a literal in base 2, 8, 10 or 16.
#[export]
fn PyNumber_ToBase(object: Option<&Object>, base: c_int) -> PyResult<Owned<Str>> {
    let index = || required(object)?.index_or_subclass();
    match base {
        2 => index()?.to_prefixed(2, "0b"),
        8 => index()?.to_prefixed(8, "0o"),
        10 => index()?.to_decimal(),
        16 => index()?.to_prefixed(16, "0x"),
        _ => Err(raise!(SystemError, "PyNumber_ToBase: base must be 2, 8, 10 or 16")),
    }
}
