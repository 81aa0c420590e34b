//! The exception classes.

mod base;
pub mod classes;
pub mod lazy;

pub use base::Exception;
pub(crate) use classes::TYPES;

use crate::prelude::*;

/// `object` as a class, if it derives from BaseException.
#[inline]
pub fn as_class(object: &Object) -> Option<&Type> {
    object.downcast::<Type>().filter(|class| class.has_flag(abi::Py_TPFLAGS_BASE_EXC_SUBCLASS))
}

/// Raises UnicodeDecodeError or UnicodeEncodeError, for the codecs.
pub fn raise_unicode_error(
    _class: &Type,
    _encoding: &str,
    _object: &Object,
    _range: core::ops::Range<usize>,
    _reason: &str,
) -> Raised {
    todo!()
}

/// Raises OSError for an `errno`.
pub fn raise_errno(
    _class: &Object,
    _errno: c_int,
    _filename: Option<&Object>,
    _filename2: Option<&Object>,
) -> Raised {
    todo!()
}

/// Raises ImportError or a subclass, with its `name` and `path`.
pub fn raise_import_error(
    _class: &Object,
    _message: &Object,
    _name: Option<&Object>,
    _path: Option<&Object>,
) -> Raised {
    todo!()
}
