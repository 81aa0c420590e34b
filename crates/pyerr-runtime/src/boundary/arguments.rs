//! Arguments on their way in from C.

use core::ptr::NonNull;

use crate::abi::{PyCodeObject, PyFrameObject, PyObject, PyTypeObject};
use crate::fatal;
use crate::prelude::*;

/// Names a parameter, for the message about its misuse.
pub struct Argument {
    pub function: &'static str,
    pub name: &'static str,
}

impl Argument {
    #[cold]
    #[inline(never)]
    fn is_null(&self) -> ! {
        fatal::null_argument(self.function, self.name)
    }

    #[cold]
    #[inline(never)]
    fn has_wrong_type<T>(&self, object: &Object) -> ! {
        let expected = core::any::type_name::<T>().rsplit("::").next().unwrap_or_default();
        let found = object.class().c_name().to_string_lossy();
        fatal::misuse(
            self.function,
            format_args!("`{}` must be of type {expected}, not '{found}'", self.name),
        )
    }
}

pub trait FromC<C> {
    /// # Safety
    /// `raw` keeps the contract that `Self` states, for as long as the call lasts.
    unsafe fn from_c(raw: C, argument: &'static Argument) -> Self;
}

impl<T: FromC<*mut C>, C> FromC<*mut C> for Option<T> {
    #[inline(always)]
    unsafe fn from_c(raw: *mut C, argument: &'static Argument) -> Self {
        // SAFETY: the caller's promise.
        (!raw.is_null()).then(|| unsafe { T::from_c(raw, argument) })
    }
}

impl<T: View> FromC<*mut PyObject> for &T {
    #[inline(always)]
    unsafe fn from_c(raw: *mut PyObject, argument: &'static Argument) -> Self {
        // SAFETY: the caller lends the object for the call.
        let object = unsafe { Object::from_ptr(raw) }.unwrap_or_else(|| argument.is_null());
        object.downcast().unwrap_or_else(|| argument.has_wrong_type::<T>(object))
    }
}

/// C's own type system vouches for these. A static type has no class to check until it is ready.
macro_rules! typed_pointers {
    ($($c_type:ty),*) => {$(
        impl<T: View> FromC<*mut $c_type> for &T {
            #[inline(always)]
            unsafe fn from_c(raw: *mut $c_type, argument: &'static Argument) -> Self {
                // SAFETY: the caller lends the object for the call.
                unsafe { raw.cast::<T>().as_ref() }.unwrap_or_else(|| argument.is_null())
            }
        }
    )*};
}
typed_pointers!(PyTypeObject, PyFrameObject, PyCodeObject);

impl FromC<*mut PyObject> for Stolen {
    #[inline(always)]
    unsafe fn from_c(raw: *mut PyObject, argument: &'static Argument) -> Self {
        // SAFETY: the caller gives its reference away.
        Self(unsafe { Owned::from_ptr(raw) }.unwrap_or_else(|| argument.is_null()))
    }
}

impl FromC<*const c_char> for &CStr {
    #[inline(always)]
    unsafe fn from_c(raw: *const c_char, argument: &'static Argument) -> Self {
        // SAFETY: the caller's promise.
        unsafe { Option::from_c(raw, argument) }.unwrap_or_else(|| argument.is_null())
    }
}

impl FromC<*const c_char> for Option<&CStr> {
    #[inline(always)]
    unsafe fn from_c(raw: *const c_char, _: &'static Argument) -> Self {
        // SAFETY: the caller lends a terminated string for the call.
        (!raw.is_null()).then(|| unsafe { CStr::from_ptr(raw) })
    }
}

impl FromC<c_int> for bool {
    #[inline(always)]
    unsafe fn from_c(raw: c_int, _: &'static Argument) -> Self {
        raw != 0
    }
}

impl FromC<*mut VaList> for &mut VaList {
    #[inline(always)]
    unsafe fn from_c(raw: *mut VaList, argument: &'static Argument) -> Self {
        // SAFETY: a `va_list` is passed by address, and the callee may consume it.
        unsafe { raw.as_mut() }.unwrap_or_else(|| argument.is_null())
    }
}

/// Where a function stores a result. What was there before is neither read nor released.
pub struct Out<T>(NonNull<T>);

impl<T> Out<T> {
    #[inline]
    pub fn write(&self, value: T) {
        // SAFETY: the C caller passed the address of a `T`.
        unsafe { self.0.write(value) }
    }

    /// Stores a reference, or NULL.
    #[inline]
    pub fn write_optional(&self, value: Option<T>) {
        const { assert!(size_of::<Option<T>>() == size_of::<T>()) };
        // SAFETY: `T` is a pointer, whose `None` is NULL.
        unsafe { self.0.cast().write(value) }
    }
}

impl<T, C> FromC<*mut C> for Out<T> {
    #[inline(always)]
    unsafe fn from_c(raw: *mut C, argument: &'static Argument) -> Self {
        const { assert!(size_of::<T>() == size_of::<C>()) };
        Self(NonNull::new(raw.cast()).unwrap_or_else(|| argument.is_null()))
    }
}

/// The caller's variable, which owns a reference (or is NULL) before the call and after it.
pub struct InOut(NonNull<Field>);

impl core::ops::Deref for InOut {
    type Target = Field;

    #[inline]
    fn deref(&self) -> &Field {
        // SAFETY: the C caller passed the address of such a variable.
        unsafe { self.0.as_ref() }
    }
}

impl FromC<*mut *mut PyObject> for InOut {
    #[inline(always)]
    unsafe fn from_c(raw: *mut *mut PyObject, argument: &'static Argument) -> Self {
        Self(NonNull::new(raw.cast()).unwrap_or_else(|| argument.is_null()))
    }
}
