//! Recursion control.

use pyerr_runtime::prelude::*;
use pyerr_runtime::recursion;

/// Raises RecursionError if this thread's stack is nearly used up, or in 3.13 after 10,000 levels.
/// `place` ends the message.
#[export]
unsafe fn Py_EnterRecursiveCall(place: *const c_char) -> PyResult<()> {
    #[cold]
    unsafe fn overflow(place: *const c_char) -> Raised {
        // SAFETY: the C caller passes a terminated string, which only this path needs to measure.
        let place = (!place.is_null()).then(|| unsafe { CStr::from_ptr(place) });
        recursion::stack_overflow(&place.unwrap_or_default())
    }
    // SAFETY: as above.
    if recursion::descend() { Ok(()) } else { Err(unsafe { overflow(place) }) }
}

/// Ends a successful `Py_EnterRecursiveCall`.
#[export]
fn Py_LeaveRecursiveCall() {
    recursion::ascend();
}

/// The limit on Python frames. C recursion does not count against it.
#[export]
fn Py_GetRecursionLimit() -> c_int {
    recursion::limit()
}

/// Sets the limit on Python frames.
#[export]
fn Py_SetRecursionLimit(limit: c_int) {
    recursion::set_limit(limit);
}

/// Starts the repr of a container. Returns 1 if it is already under way on this thread, else 0.
#[export(note = "Keeps a reference to `object` until `Py_ReprLeave`, when it returns 0.")]
fn Py_ReprEnter(object: &Object) -> PyResult<bool> {
    recursion::enter_repr(object)
}

/// Ends a `Py_ReprEnter` that returned 0. Any error stays set.
#[export]
fn Py_ReprLeave(object: &Object) {
    recursion::leave_repr(object);
}
