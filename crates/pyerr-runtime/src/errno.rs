//! This thread's `errno`. None of this needs the GIL.

use core::ffi::c_int;

#[inline]
pub fn get() -> c_int {
    // SAFETY: the location is this thread's own.
    unsafe { *libc::__errno_location() }
}

#[inline]
pub fn set(value: c_int) {
    // SAFETY: the location is this thread's own.
    unsafe { *libc::__errno_location() = value }
}

/// Runs `work`, and undoes any change that it made to `errno`.
#[inline]
pub fn preserving<R>(work: impl FnOnce() -> R) -> R {
    let saved = get();
    let result = work();
    set(saved);
    result
}
