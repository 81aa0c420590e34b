//! Functions that are written in C, and the objects that bind any callable to a receiver.

mod bound;
mod conventions;
mod decorators;
mod function;

pub use bound::{BOUND_METHOD_TYPE, BoundMethod};
pub(super) use conventions::call_name;
pub use decorators::{
    CLASS_METHOD_TYPE, Decorator, INSTANCE_METHOD_TYPE, InstanceMethod, STATIC_METHOD_TYPE,
};
pub use function::{FUNCTION_TYPE, FUNCTION_WITH_CLASS_TYPE, Function, new_function};

use crate::prelude::*;
use crate::protocol::hash_address;
use crate::values::not_implemented;

/// The `tp_richcompare` of a class whose instances are equal or not, but have no order.
pub(super) fn compare_for_equality<T: View>(
    other: &Object,
    operator: c_int,
    is_equal: impl FnOnce(&T) -> PyResult<bool>,
) -> PyResult<Owned> {
    match other.downcast().filter(|_| matches!(operator, abi::Py_EQ | abi::Py_NE)) {
        Some(other) => Ok(boolean(is_equal(other)? == (operator == abi::Py_EQ))),
        None => Ok(not_implemented()),
    }
}

/// The hash of something that is bound to `receiver`, which counts by its identity.
pub(super) fn hash_pair(receiver: &Field, hash: isize) -> isize {
    match hash_address(receiver.as_ptr()) ^ hash {
        -1 => -2,
        hash => hash,
    }
}

/// A deallocator can reach an object that the collector has just emptied.
#[cold]
pub(super) fn was_cleared() -> Raised {
    raise!(RuntimeError, "the method was cleared by the cycle collector")
}
