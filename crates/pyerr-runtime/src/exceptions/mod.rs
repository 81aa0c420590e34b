//! The exception classes.
//!
//! [`classes`] holds the class objects, which the prelude calls `exc`. The types named like them
//! here are views of their instances: `error.downcast::<SyntaxError>()`.

mod base;
pub mod classes;
mod control_flow;
mod errno;
mod group;
mod import;
mod layout;
pub mod lazy;
mod lookup;
mod memory_error;
mod os;
mod syntax;
mod unicode;

pub use base::Exception;
pub(crate) use classes::TYPES;
pub use control_flow::{StopIteration, SystemExit};
pub use errno::{raise_errno, raise_errno_for_path};
pub use group::{Group, exception_group, prepare_reraise};
pub use import::{ImportError, raise_import_error};
pub use lookup::{AttributeError, NameError};
pub(crate) use memory_error::clear_shared_memory_error;
pub use os::OsError;
pub use syntax::{Location, SyntaxError, locate_error};
pub use unicode::{Conversion, UnicodeError, raise_unicode_error};

use crate::prelude::*;

/// `object` as a class, if it derives from BaseException.
#[inline]
pub fn as_class(object: &Object) -> Option<&Type> {
    object.downcast::<Type>().filter(|class| class.has_flag(abi::Py_TPFLAGS_BASE_EXC_SUBCLASS))
}
