//! Reference counts, for code that cannot use the inline macros.

use core::ptr::NonNull;

use pyerr_runtime::memory;
use pyerr_runtime::prelude::*;

/// Frees an object whose count has reached zero. `Py_DECREF` calls it.
#[export]
unsafe fn _Py_Dealloc(object: &Object) {
    // SAFETY: the C caller's promise.
    unsafe { memory::deallocate(NonNull::from(object)) }
}
