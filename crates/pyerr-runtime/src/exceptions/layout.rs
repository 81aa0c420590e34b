//! What the classes that add fields to BaseException's have in common.

use crate::prelude::*;
use crate::types::{Definition, bind_arguments, kind_of};

/// Declares the view of a class whose own fields are all objects, named as in its C struct.
macro_rules! layout {
    ($(#[$doc:meta])* $view:ident($class:ident, $c_struct:ident) { $($field:ident),* $(,)? }) => {
        $(#[$doc])*
        #[repr(C)]
        pub struct $view {
            base: Exception,
            $(pub $field: Field,)*
        }

        view!($view: Exception, |object| object.is_a(&exc::$class));
        same_layout!($view, abi::$c_struct, $($field = $field),*);
        container!($view { $($field),* } then Exception);
    };
}
pub(super) use layout;

/// Gives a class the fields of `T`, and the `__init__` that fills them.
pub(super) const fn with_fields<T: Container>(
    mut class: Definition,
    init: impl Fn(&T, &Tuple, Option<&Dict>) -> PyResult<()> + Copy,
) -> Definition {
    class.0.tp_vectorcall = None;
    class.size_of::<T>().container::<T>().init(init)
}

/// A field as its attribute reads.
pub(super) fn or_none(field: &Field) -> Owned {
    field.get().unwrap_or_else(none)
}

/// The arguments of a constructor that takes only keywords beyond BaseException's.
pub(super) fn keywords_only<const N: usize>(
    class: &str,
    names: [&str; N],
    keywords: Option<&Dict>,
) -> PyResult<[Option<Owned>; N]> {
    if keywords.is_none() {
        return Ok([const { None }; N]);
    }
    bind_arguments(class, names, 0, 0, Tuple::empty(), keywords)
}

/// Checks that the argument at a position, counted from 1, is a str.
pub(super) fn str_argument<'a>(
    function: &str,
    position: usize,
    argument: &'a Object,
) -> PyResult<&'a Str> {
    argument.downcast().ok_or_else(|| {
        // As in `PyArg_ParseTuple`, an error that is already set takes precedence.
        if indicator::is_set() {
            return Raised;
        }
        raise!(
            TypeError,
            "{}argument {} must be str, not {}",
            function,
            position,
            Clipped(kind_of(argument), 50)
        )
    })
}
