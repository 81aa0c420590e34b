//! The reference that an object, or a thread state, holds to another object.

use core::cell::Cell;
use core::ptr::NonNull;

use super::{Borrowed, Object, Owned, View};
use crate::abi::PyObject;

/// A `PyObject *` that is NULL or owned. It has no destructor: its holder clears it.
///
/// Reading gives a new reference, because any call may replace the field and free what was there.
#[repr(transparent)]
pub struct Field<T: View = Object>(Cell<Option<NonNull<T>>>);

impl<T: View> Field<T> {
    pub const fn empty() -> Self {
        Self(Cell::new(None))
    }

    /// A field of a static object, which refers to another.
    pub const fn of_immortal(object: &'static T) -> Self {
        Self(Cell::new(Some(NonNull::from_ref(object))))
    }

    /// Views a pointer in a C struct as a field.
    ///
    /// # Safety
    /// For `'a`, `slot` is valid and holds NULL or an owned reference to a `T`.
    #[inline]
    pub unsafe fn at<'a>(slot: *mut *mut PyObject) -> &'a Self {
        // SAFETY: the caller's promise, and the layouts are the same.
        unsafe { &*slot.cast() }
    }

    #[inline]
    pub fn get(&self) -> Option<Owned<T>> {
        // SAFETY: nothing runs between the read and the new reference.
        unsafe { self.peek() }.map(T::owned)
    }

    /// Reads the field without touching a count.
    ///
    /// # Safety
    /// The field keeps its value while the result is in use.
    #[inline]
    pub unsafe fn peek(&self) -> Option<&T> {
        // SAFETY: the field owns the object, and the caller promises that it goes on doing so.
        self.0.get().map(|pointer| unsafe { pointer.as_ref() })
    }

    #[inline]
    pub fn borrowed(&self) -> Option<Borrowed<T>> {
        self.0.get().map(Borrowed::new)
    }

    #[inline]
    pub fn as_ptr(&self) -> *mut PyObject {
        self.0.get().map_or(core::ptr::null_mut(), |pointer| pointer.as_ptr().cast())
    }

    #[inline]
    pub fn is_set(&self) -> bool {
        self.0.get().is_some()
    }

    #[inline]
    pub fn holds(&self, object: &Object) -> bool {
        self.as_ptr() == object.as_ptr()
    }

    #[inline]
    #[must_use = "`set` releases the old value"]
    pub fn replace(&self, value: Option<Owned<T>>) -> Option<Owned<T>> {
        let old = self.0.replace(value.map(Owned::into_non_null));
        // SAFETY: the field owned the old value.
        old.map(|pointer| unsafe { Owned::from_non_null(pointer) })
    }

    /// Stores first and releases after, so that a deallocator sees the new value.
    #[inline]
    pub fn set(&self, value: impl Into<Option<Owned<T>>>) {
        drop(self.replace(value.into()));
    }

    /// Stores in a field that is known to be empty, sparing the test for an old value.
    #[inline(always)]
    pub fn fill(&self, value: Owned<T>) {
        self.0.set(Some(value.into_non_null()));
    }

    #[inline]
    pub fn take(&self) -> Option<Owned<T>> {
        self.replace(None)
    }

    #[inline(always)]
    pub fn clear(&self) {
        // Most fields of most exceptions are empty, and need no store.
        if self.is_set() {
            drop(self.take());
        }
    }
}
