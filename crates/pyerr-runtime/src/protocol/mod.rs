//! What can be done with any object: attributes, calls, text, comparison.

mod arguments;
mod attributes;
mod calls;
mod comparison;
pub(crate) mod directory;
mod generic_attributes;
pub(crate) mod instances;
mod text;

pub use arguments::Arguments;
pub(crate) use attributes::absent_if_attribute_error;
pub use attributes::{attribute_name, note_missing_attribute};
pub use calls::check_result;
pub use comparison::{PyObject_GenericHash, PyObject_HashNotImplemented, hash_address};
pub use generic_attributes::{PyObject_GenericGetAttr, PyObject_GenericSetAttr};
pub use text::{AddressOf, ClassOf, bad_result};
