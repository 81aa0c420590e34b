//! How an object tells the collector what it refers to.

use core::ops::ControlFlow;

use crate::abi::PyObject;
use crate::prelude::*;

/// A traversal stops at the first visit that returns something other than zero.
pub type Visit = ControlFlow<c_int>;

/// The callback of a `tp_traverse`.
#[derive(Clone, Copy)]
pub struct Visitor {
    pub callback: unsafe extern "C" fn(*mut PyObject, *mut c_void) -> c_int,
    pub argument: *mut c_void,
}

impl Visitor {
    #[inline]
    pub fn object(self, object: &Object) -> Visit {
        // SAFETY: the callback came with its argument, and takes any live object.
        match unsafe { (self.callback)(object.as_ptr(), self.argument) } {
            0 => ControlFlow::Continue(()),
            stop => ControlFlow::Break(stop),
        }
    }

    #[inline]
    pub fn field<T: View>(self, field: &Field<T>) -> Visit {
        // SAFETY: a visit changes no object.
        unsafe { field.peek() }
            .map_or(ControlFlow::Continue(()), |value| self.object(value.as_object()))
    }
}

/// An object that holds references, and so can be part of a cycle.
pub trait Container: View {
    /// Visits every reference held, changing no count.
    fn traverse(&self, visitor: Visitor) -> Visit;

    /// Releases what it holds, to break a cycle. The object must stay safe to use.
    fn clear(&self);

    /// Releases what it holds, just before its memory is freed.
    #[inline]
    fn destroy(&self) {
        self.clear();
    }
}

/// Implements [`Container`] over fields, released in the order given, and then the parent view's:
/// `container!(StopIteration { value } then Exception)`.
#[macro_export]
macro_rules! container {
    ($view:ty { $($field:ident),* $(,)? } $(then $parent:ty)?) => {
        impl $crate::gc::Container for $view {
            fn traverse(&self, visitor: $crate::gc::Visitor) -> $crate::gc::Visit {
                $(visitor.field(&self.$field)?;)*
                $(<$parent as $crate::gc::Container>::traverse(self, visitor)?;)?
                ::core::ops::ControlFlow::Continue(())
            }

            #[inline(always)]
            fn clear(&self) {
                $(self.$field.clear();)*
                $(<$parent as $crate::gc::Container>::clear(self);)?
            }
        }
    };
}
