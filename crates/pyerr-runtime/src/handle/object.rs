//! The header that every object starts with, and typed views of what follows it.

use core::cell::UnsafeCell;
use core::ptr::{self, NonNull};

use super::{Borrowed, Owned};
use crate::abi::PyObject;
use crate::abi::versions::{Count, IMMORTAL_COUNT};
use crate::types::Type;
use crate::watch;

/// Any Python object. C code may change it at any call, so all of it is interior-mutable.
#[repr(transparent)]
pub struct Object(UnsafeCell<PyObject>);

// SAFETY: the GIL serialises every access to an object.
unsafe impl Sync for Object {}

impl Object {
    /// The header of an object in static memory.
    pub const fn immortal(class: &'static Type) -> Self {
        Self(UnsafeCell::new(Self::immortal_header(class)))
    }

    pub(crate) const fn immortal_header(class: &'static Type) -> PyObject {
        PyObject::immortal(class.as_type_ptr())
    }

    /// Writes the header of a new object, which holds a reference to its class if that is mortal.
    ///
    /// # Safety
    /// `memory` is writable, and large enough for an instance of `class`.
    #[inline]
    pub unsafe fn initialize(memory: NonNull<PyObject>, class: &Type) -> Owned {
        class.retain();
        let ob_type = class.as_type_ptr();
        // SAFETY: the caller's promise; the header's one reference is the one returned.
        unsafe {
            memory.write(PyObject::mortal(ob_type));
            watch::tell(|watcher| watcher.born(memory.cast().as_ref()));
            Owned::from_non_null(memory.cast())
        }
    }

    /// # Safety
    /// `pointer` is NULL, or an object that stays alive for `'a`.
    #[inline]
    pub unsafe fn from_ptr<'a>(pointer: *mut PyObject) -> Option<&'a Self> {
        // SAFETY: the caller's promise.
        unsafe { pointer.cast::<Self>().as_ref() }
    }

    #[inline]
    pub const fn as_ptr(&self) -> *mut PyObject {
        self.0.get()
    }

    #[inline]
    pub fn class(&self) -> &Type {
        // SAFETY: an object keeps its class alive.
        unsafe { &*(*self.as_ptr()).ob_type.cast() }
    }

    /// Identity: Python's `is`.
    #[inline]
    pub fn is(&self, other: &Object) -> bool {
        ptr::eq(self, other)
    }

    #[inline]
    pub fn is_exactly(&self, class: &Type) -> bool {
        self.class().is(class)
    }

    /// Whether the real class derives from `class`. Runs no foreign code.
    #[inline]
    pub fn is_a(&self, class: &Type) -> bool {
        self.class().is_subtype_of(class)
    }

    #[inline]
    pub fn downcast<T: View>(&self) -> Option<&T> {
        // SAFETY: `View::is_instance` vouches for the layout.
        T::is_instance(self).then(|| unsafe { self.cast() })
    }

    /// # Safety
    /// The object has the layout of `T`.
    #[inline]
    pub unsafe fn cast<T: View>(&self) -> &T {
        // SAFETY: the caller's promise.
        unsafe { &*self.as_ptr().cast() }
    }

    #[inline]
    pub fn reference_count(&self) -> Count {
        // SAFETY: the object is alive.
        unsafe { (*self.as_ptr()).ob_refcnt }
    }

    #[inline]
    pub fn is_immortal(&self) -> bool {
        self.reference_count() & (1 << 31) != 0
    }

    /// # Safety
    /// `count` is the number of references that exist, or are about to.
    #[inline]
    pub unsafe fn set_reference_count(&self, count: Count) {
        // SAFETY: the object is alive.
        unsafe { (*self.as_ptr()).ob_refcnt = count }
    }

    /// Stops counting references to the object, so that it is never freed.
    pub fn make_immortal(&self) {
        // SAFETY: an object that is never freed outlives any number of references.
        unsafe { self.set_reference_count(IMMORTAL_COUNT) }
    }

    #[inline]
    pub(super) fn retain(&self) {
        if !self.is_immortal() {
            watch::tell(|watcher| watcher.counted(self, 1));
            // SAFETY: the caller is making one more reference.
            unsafe { self.set_reference_count(self.reference_count() + 1) }
        }
    }

    /// # Safety
    /// The caller owns a reference to `object`, and gives it up.
    #[inline(always)]
    pub(super) unsafe fn release(object: NonNull<Self>, deallocate: impl FnOnce(NonNull<Self>)) {
        // SAFETY: the caller's reference keeps the object alive until the count falls.
        unsafe {
            let this = object.as_ref();
            if !this.is_immortal() {
                watch::tell(|watcher| watcher.counted(this, -1));
                let remaining = this.reference_count().wrapping_sub(1);
                this.set_reference_count(remaining);
                if remaining == 0 {
                    deallocate(object);
                }
            }
        }
    }
}

/// A struct that mirrors the C layout of some objects. [`view!`](crate::view) implements it.
///
/// # Safety
/// `Self` starts with an [`Object`], and every object that `is_instance` accepts has its layout.
pub unsafe trait View: Sized {
    fn is_instance(object: &Object) -> bool;

    #[inline]
    fn as_object(&self) -> &Object {
        // SAFETY: a view starts with the header.
        unsafe { &*ptr::from_ref(self).cast() }
    }

    /// A new reference.
    #[inline]
    fn owned(&self) -> Owned<Self> {
        self.as_object().retain();
        // SAFETY: the count was just raised for it.
        unsafe { Owned::from_non_null(NonNull::from(self)) }
    }

    /// A new reference that forgets the view.
    #[inline]
    fn owned_object(&self) -> Owned {
        self.as_object().owned()
    }

    /// A reference for C that someone else keeps alive.
    #[inline]
    fn borrowed(&self) -> Borrowed<Self> {
        Borrowed::new(NonNull::from(self))
    }
}

// SAFETY: every object starts with the header.
unsafe impl View for Object {
    #[inline]
    fn is_instance(_: &Object) -> bool {
        true
    }
}

/// Makes a `#[repr(C)]` struct a [`View`] that dereferences to the view it starts with.
///
/// `view!(Tuple: Object, |object| ...)`: the test must accept only objects of that layout.
#[macro_export]
macro_rules! view {
    ($view:ty: $parent:ty, |$object:ident| $is_instance:expr) => {
        // SAFETY: the macro's contract.
        unsafe impl $crate::handle::View for $view {
            #[inline]
            fn is_instance($object: &$crate::handle::Object) -> bool {
                $is_instance
            }
        }

        impl ::core::ops::Deref for $view {
            type Target = $parent;

            #[inline]
            fn deref(&self) -> &$parent {
                // SAFETY: a view starts with its parent.
                unsafe { &*::core::ptr::from_ref(self).cast() }
            }
        }
    };
}

/// Fails the build unless a view's fields sit where the C struct has them:
/// `same_layout!(List, abi::PyListObject, items = ob_item, capacity = allocated)`.
#[macro_export]
macro_rules! same_layout {
    ($view:ty, $c_struct:ty $(, $field:ident = $c_field:ident)* $(,)?) => {
        const _: () = {
            $(assert!(::core::mem::offset_of!($view, $field) == ::core::mem::offset_of!($c_struct, $c_field));)*
        };
    };
}
