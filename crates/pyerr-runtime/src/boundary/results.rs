//! Results on their way out to C, where failure becomes NULL or -1.

use core::ptr;

use crate::prelude::*;

pub trait IntoC<C> {
    fn into_c(self) -> C;
}

/// A C type with a value that means "an error is set".
pub trait Failure {
    const FAILURE: Self;
}

impl<T: IntoC<C>, C: Failure> IntoC<C> for PyResult<T> {
    #[inline(always)]
    fn into_c(self) -> C {
        self.map_or(C::FAILURE, T::into_c)
    }
}

impl<C: Failure> IntoC<C> for Raised {
    #[inline(always)]
    fn into_c(self) -> C {
        C::FAILURE
    }
}

macro_rules! scalars {
    ($($scalar:ty = $failure:expr),*) => {$(
        impl Failure for $scalar {
            const FAILURE: Self = $failure;
        }

        impl IntoC<$scalar> for $scalar {
            #[inline(always)]
            fn into_c(self) -> Self {
                self
            }
        }
    )*};
}
scalars!(
    i32 = -1,
    i64 = -1,
    isize = -1,
    u32 = u32::MAX,
    u64 = u64::MAX,
    usize = usize::MAX,
    f64 = -1.0
);

impl<T> Failure for *mut T {
    const FAILURE: Self = ptr::null_mut();
}

impl<T> Failure for *const T {
    const FAILURE: Self = ptr::null();
}

impl<T> IntoC<*mut T> for *mut T {
    #[inline(always)]
    fn into_c(self) -> Self {
        self
    }
}

impl<T> IntoC<*const T> for *const T {
    #[inline(always)]
    fn into_c(self) -> Self {
        self
    }
}

impl IntoC<c_int> for () {
    #[inline(always)]
    fn into_c(self) -> c_int {
        0
    }
}

impl IntoC<c_int> for bool {
    #[inline(always)]
    fn into_c(self) -> c_int {
        self.into()
    }
}

impl<T: View, C> IntoC<*mut C> for Owned<T> {
    #[inline(always)]
    fn into_c(self) -> *mut C {
        self.into_ptr().cast()
    }
}

impl<T: View, C> IntoC<*mut C> for Borrowed<T> {
    #[inline(always)]
    fn into_c(self) -> *mut C {
        self.as_ptr().cast()
    }
}

impl<T: IntoC<*mut C>, C> IntoC<*mut C> for Option<T> {
    #[inline(always)]
    fn into_c(self) -> *mut C {
        self.map_or(ptr::null_mut(), T::into_c)
    }
}

/// The result of the functions that return 1 on success and 0 on failure.
pub struct Succeeded(pub PyResult<()>);

impl IntoC<c_int> for Succeeded {
    #[inline(always)]
    fn into_c(self) -> c_int {
        self.0.is_ok().into()
    }
}

/// A result that is always immortal, so that it does not matter whether the caller releases it.
pub struct Constant<T: View = Object>(Borrowed<T>);

impl<T: View> Constant<T> {
    #[inline]
    pub fn of(object: &T) -> Self {
        assert!(object.as_object().is_immortal(), "a constant is immortal");
        Self(object.borrowed())
    }
}

impl<T: View, C> IntoC<*mut C> for Constant<T> {
    #[inline(always)]
    fn into_c(self) -> *mut C {
        self.0.into_c()
    }
}
