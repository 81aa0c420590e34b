//! Finding and calling the slots of the protocols.
//!
//! Each call takes a slot of one of its operands' classes, and gives `None` if that slot is empty.

use core::ptr::null_mut;

use crate::prelude::*;

macro_rules! suites {
    ($($name:ident: $field:ident = $suite:ident;)*) => {$(
        /// The class's suite, or an empty one.
        #[inline]
        pub(super) fn $name(object: &Object) -> &abi::$suite {
            // SAFETY: a class keeps its suites alive.
            unsafe { object.class().slots().$field.as_ref() }.unwrap_or(&abi::$suite::ZERO)
        }
    )*};
}

suites! {
    number: tp_as_number = PyNumberMethods;
    sequence: tp_as_sequence = PySequenceMethods;
    mapping: tp_as_mapping = PyMappingMethods;
}

macro_rules! calls {
    ($($name:ident($slot:ident $(, $argument:ident: $type:ty = $raw:expr)*) -> $result:ty = $check:expr;)*) => {$(
        #[inline]
        pub(super) fn $name(slot: abi::$slot, this: &Object $(, $argument: $type)*) -> Option<PyResult<$result>> {
            // SAFETY: a slot borrows its arguments, and any object that it returns is a new reference.
            slot.map(|slot| unsafe { $check(slot(this.as_ptr() $(, $raw)*)) })
        }
    )*};
}

calls! {
    unary(unaryfunc) -> Owned = Owned::from_result;
    binary(binaryfunc, other: &Object = other.as_ptr()) -> Owned = Owned::from_result;
    ternary(ternaryfunc, second: &Object = second.as_ptr(), third: &Object = third.as_ptr()) -> Owned = Owned::from_result;
    indexed(ssizeargfunc, index: isize = index) -> Owned = Owned::from_result;
    length(lenfunc) -> usize = checked_length;
    contains(objobjproc, item: &Object = item.as_ptr()) -> c_int = Raised::check;
    assign(objobjargproc, key: &Object = key.as_ptr(), value: Option<&Object> = or_null(value)) -> c_int = Raised::check;
    assign_indexed(ssizeobjargproc, index: isize = index, value: Option<&Object> = or_null(value)) -> c_int = Raised::check;
}

fn checked_length(length: isize) -> PyResult<usize> {
    length.try_into().map_err(|_| Raised)
}

fn or_null(value: Option<&Object>) -> *mut abi::PyObject {
    value.map_or(null_mut(), Object::as_ptr)
}
