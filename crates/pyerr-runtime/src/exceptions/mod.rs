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
pub use unicode::{Conversion, UnicodeError};

use crate::prelude::*;

/// `object` as a class, if it derives from BaseException.
#[inline]
pub fn as_class(object: &Object) -> Option<&Type> {
    object.downcast::<Type>().filter(|class| class.has_flag(abi::Py_TPFLAGS_BASE_EXC_SUBCLASS))
}

/// The built-in classes that derive directly from `class`, by name as in libpython. They are
/// static data or made late, so its registry of subclasses cannot tell.
pub(crate) fn built_in_subclasses(class: &Type) -> PyResult<Owned<List>> {
    let list = List::new()?;
    let derived =
        || TYPES.iter().filter(|built_in| built_in.base().is_some_and(|base| base.is(class)));
    let next_after =
        |name| derived().filter(|other| other.c_name() > name).min_by_key(|other| other.c_name());
    for built_in in core::iter::successors(next_after(c""), |last| next_after(last.c_name())) {
        list.push(built_in)?;
    }
    if class.is(&exc::Exception) || class.is(&exc::BaseExceptionGroup) {
        list.push(&*exception_group()?)?;
    }
    Ok(list)
}
