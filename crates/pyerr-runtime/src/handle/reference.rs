//! Owned, stolen and borrowed references: the three contracts of the C API.

use core::mem::ManuallyDrop;
use core::ops::Deref;
use core::ptr::NonNull;

use super::{Object, View};
use crate::abi::PyObject;
use crate::indicator::{PyResult, Raised};
use crate::{memory, watch};

/// A reference that is released on drop, which may run foreign code.
#[repr(transparent)]
pub struct Owned<T: View = Object>(NonNull<T>);

impl<T: View> Owned<T> {
    /// # Safety
    /// The caller hands over a reference that it owns.
    #[inline]
    pub const unsafe fn from_non_null(pointer: NonNull<T>) -> Self {
        Self(pointer)
    }

    /// # Safety
    /// `pointer` is NULL, or a reference to a `T` that the caller owns and hands over.
    #[inline]
    pub unsafe fn from_ptr(pointer: *mut PyObject) -> Option<Self> {
        NonNull::new(pointer.cast()).map(Self)
    }

    /// Takes what a C function returned.
    ///
    /// # Safety
    /// As for [`Self::from_ptr`].
    #[inline]
    pub unsafe fn from_result(pointer: *mut PyObject) -> PyResult<Self> {
        // SAFETY: the caller's promise.
        unsafe { Self::from_ptr(pointer) }.ok_or(Raised)
    }

    /// Hands the reference over to C.
    #[inline]
    pub fn into_ptr(self) -> *mut PyObject {
        self.into_non_null().as_ptr().cast()
    }

    #[inline]
    pub(super) fn into_non_null(self) -> NonNull<T> {
        ManuallyDrop::new(self).0
    }

    #[inline]
    pub fn into_object(self) -> Owned {
        Owned(self.into_non_null().cast())
    }

    /// As dropping, but a dead object that `is_usual` accepts goes to `deallocate`, which can be
    /// inlined, instead of to its class's slot.
    ///
    /// # Safety
    /// For such an object, `deallocate` does what the slot would.
    #[inline(always)]
    pub(crate) unsafe fn release_expecting(
        self,
        is_usual: impl FnOnce(&Object) -> bool,
        deallocate: impl FnOnce(&Object),
    ) {
        // SAFETY: the reference is owned, and a dead object stays whole until it is deallocated.
        unsafe {
            Object::release(self.into_non_null().cast(), |dead| {
                if !watch::IS_CHECKED && is_usual(dead.as_ref()) {
                    deallocate(dead.as_ref())
                } else {
                    memory::deallocate(dead)
                }
            })
        }
    }

    /// Changes the view, or gives the reference back.
    #[inline]
    pub fn downcast_into<U: View>(self) -> Result<Owned<U>, Self> {
        if U::is_instance(self.as_object()) {
            Ok(Owned(self.into_non_null().cast()))
        } else {
            Err(self)
        }
    }

    /// # Safety
    /// The object has the layout of `U`.
    #[inline]
    pub unsafe fn cast_into<U: View>(self) -> Owned<U> {
        Owned(self.into_non_null().cast())
    }
}

impl<T: View> Deref for Owned<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        // SAFETY: this reference keeps the object alive.
        unsafe { self.0.as_ref() }
    }
}

impl<T: View> Clone for Owned<T> {
    #[inline]
    fn clone(&self) -> Self {
        T::owned(self)
    }
}

impl<T: View> Drop for Owned<T> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the reference is owned, and not used again.
        unsafe { Object::release(self.0.cast(), |dead| memory::deallocate(dead)) }
    }
}

/// An argument whose reference the caller gives away, even when the call fails.
#[repr(transparent)]
pub struct Stolen(pub Owned);

impl Stolen {
    #[inline]
    pub fn into_owned(self) -> Owned {
        self.0
    }
}

impl Deref for Stolen {
    type Target = Object;

    #[inline]
    fn deref(&self) -> &Object {
        &self.0
    }
}

/// A result that C must not release. Rust cannot look through it, as nothing bounds its life.
#[repr(transparent)]
pub struct Borrowed<T: View = Object>(NonNull<T>);

impl<T: View> Borrowed<T> {
    #[inline]
    pub(super) fn new(pointer: NonNull<T>) -> Self {
        Self(pointer)
    }

    #[inline]
    pub fn as_ptr(&self) -> *mut PyObject {
        self.0.as_ptr().cast()
    }

    #[inline]
    pub fn into_object(self) -> Borrowed {
        Borrowed(self.0.cast())
    }
}
