//! The singletons, and identity.

use pyerr_runtime::prelude::*;
use pyerr_runtime::values::{ELLIPSIS, FALSE, NONE, TRUE, not_implemented};

fn constant(id: c_uint) -> PyResult<Constant> {
    let object = match id {
        abi::Py_CONSTANT_NONE => none(),
        abi::Py_CONSTANT_FALSE => boolean(false),
        abi::Py_CONSTANT_TRUE => boolean(true),
        abi::Py_CONSTANT_ELLIPSIS => ELLIPSIS.owned(),
        abi::Py_CONSTANT_NOT_IMPLEMENTED => not_implemented(),
        abi::Py_CONSTANT_ZERO => Int::new(0)?.into_object(),
        abi::Py_CONSTANT_ONE => Int::new(1)?.into_object(),
        abi::Py_CONSTANT_EMPTY_STR => Str::empty().owned_object(),
        abi::Py_CONSTANT_EMPTY_BYTES => Bytes::empty().owned_object(),
        abi::Py_CONSTANT_EMPTY_TUPLE => Tuple::empty().owned_object(),
        _ => return Err(indicator::bad_internal_call()),
    };
    Ok(Constant::of(&object))
}

/// The constant with a `Py_CONSTANT_` number.
#[export]
fn Py_GetConstant(id: c_uint) -> PyResult<Constant> {
    constant(id)
}

/// As `Py_GetConstant`. Every constant is immortal.
#[export]
fn Py_GetConstantBorrowed(id: c_uint) -> PyResult<Constant> {
    constant(id)
}

/// Whether the two are the same object.
#[export]
fn Py_Is(first: Option<&Object>, second: Option<&Object>) -> bool {
    first.map(Object::as_ptr) == second.map(Object::as_ptr)
}

/// Whether the object is `None`.
#[export]
fn Py_IsNone(object: Option<&Object>) -> bool {
    object.is_some_and(|object| object.is(&NONE))
}

/// Whether the object is `True` itself.
#[export]
fn Py_IsTrue(object: Option<&Object>) -> bool {
    object.is_some_and(|object| object.is(&TRUE))
}

/// Whether the object is `False` itself.
#[export]
fn Py_IsFalse(object: Option<&Object>) -> bool {
    object.is_some_and(|object| object.is(&FALSE))
}

/// `False` for zero, and otherwise `True`.
#[export]
fn PyBool_FromLong(value: c_long) -> Constant {
    Constant::of(&boolean(value != 0))
}
