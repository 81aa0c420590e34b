//! References to objects, with their ownership in their types.
//!
//! `&T` is a reference that someone else keeps alive, [`Owned`] is one that must be released, and
//! [`Field`] is one that an object holds. No code outside this module changes a reference count.

mod field;
mod global;
mod object;
mod reference;

pub use field::Field;
pub(crate) use global::clear_roots;
pub use global::{Global, Immortal, Root};
pub use object::{Object, View};
pub use reference::{Borrowed, Owned, Stolen};
