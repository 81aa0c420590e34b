//! Which errors can wait for their instance, and how that is built without running any slot.

use crate::prelude::*;

/// What a deferred error's class would have been called with.
pub enum Arguments<'a> {
    Nothing,
    /// One str, in the encoding of a [`Text`].
    Message(&'a [u8]),
    /// One argument, which goes into `args` as it is.
    Value(Owned),
    /// The arguments of `PyErr_SetFromErrnoWithFilename`.
    Errno {
        code: c_int,
        filename: Option<&'a [u8]>,
    },
}

/// `class`, if [`build`] can make what calling it with no argument would.
#[inline(always)]
pub fn class_for_nothing(_class: &Object) -> Option<&Type> {
    None
}

/// `class`, if [`build`] can make what calling it with one str would.
#[inline(always)]
pub fn class_for_message(_class: &Object) -> Option<&Type> {
    None
}

/// `class`, if [`build`] can make what calling it with any one value would, and that holds the value once.
#[inline(always)]
pub fn class_for_value(_class: &Object) -> Option<&Type> {
    None
}

/// Builds the instance. It runs no foreign code, and fails only through `indicator::no_memory`.
pub fn build(_class: &Type, _arguments: Arguments<'_>) -> PyResult<Owned<Exception>> {
    todo!()
}

/// A fresh `MemoryError()`, or one kept in static memory when nothing can be allocated. Raises nothing.
pub fn memory_error() -> Owned<Exception> {
    todo!()
}
