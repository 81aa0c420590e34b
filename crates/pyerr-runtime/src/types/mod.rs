//! Classes: `type`, `object`, and what they are made of.

mod class;
mod define;
mod object;
pub mod slots;
mod tables;

pub use class::Type;
pub use define::Definition;
pub use object::{OBJECT_TYPE, TYPE_TYPE};
pub use tables::{GetSet, Member, Method};

use crate::prelude::*;

pub(crate) static TYPES: &[&Type] = &[&OBJECT_TYPE, &TYPE_TYPE];

/// Gives a static built-in type its `tp_bases` and `tp_mro`, at start-up. Types come in any order.
pub(crate) fn prepare_builtin(_class: &'static Type) -> PyResult<()> {
    Ok(())
}

/// Releases what a static built-in type gained while running.
pub(crate) fn release_builtin(_class: &'static Type) {}

/// `type(name, bases, namespace)`.
pub fn new_class(_name: &Str, _bases: &Tuple, _namespace: &Dict) -> PyResult<Owned<Type>> {
    todo!()
}

/// A module with `functions`, a table that ends with `Method::END`. Each gets the module as `self`.
pub fn new_module(_name: &Str, _functions: &'static [Method]) -> PyResult<Owned> {
    todo!()
}

/// A built-in function, bound to `receiver`.
pub fn new_function(
    _method: &'static Method,
    _receiver: Option<&Object>,
    _module: Option<&Str>,
) -> PyResult<Owned> {
    todo!()
}

/// Matches a call's arguments to parameter names, with Argument Clinic's errors. The first
/// `required` must be given, and only the first `most_positional` may be given by position.
pub fn bind_arguments<const N: usize>(
    _function: &str,
    _names: [&str; N],
    _required: usize,
    _most_positional: usize,
    _positional: &Tuple,
    _keywords: Option<&Dict>,
) -> PyResult<[Option<Owned>; N]> {
    todo!()
}

/// "f expected at least 1 argument, got 0", and its kin.
pub fn check_argument_count(
    _function: &str,
    _given: usize,
    _least: usize,
    _most: usize,
) -> PyResult<()> {
    todo!()
}

/// "f() takes no keyword arguments".
pub fn reject_keywords(_function: &dyn Piece, _keywords: Option<&Dict>) -> PyResult<()> {
    todo!()
}
