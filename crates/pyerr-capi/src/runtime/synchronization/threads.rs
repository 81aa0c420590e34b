//! Starting and identifying the system's threads.

use core::sync::atomic::AtomicPtr;
use std::os::unix::thread::JoinHandleExt;

use pyerr_runtime::prelude::*;

/// What Linux gives a thread by default. Rust's own default is a quarter of it.
const STACK_SIZE: usize = 8 << 20;

/// Does nothing: threads need no preparation.
#[export]
fn PyThread_init_thread() {}

/// This thread's `pthread_t`.
#[export]
fn PyThread_get_thread_ident() -> c_ulong {
    // SAFETY: any thread may ask.
    unsafe { libc::pthread_self() }
}

/// The kernel's number for this thread.
#[export]
fn PyThread_get_thread_native_id() -> c_ulong {
    // SAFETY: any thread may ask.
    unsafe { libc::gettid() }.cast_unsigned().into()
}

/// Runs a function on a detached thread that has no state. It gives that thread's identifier, or
/// `PYTHREAD_INVALID_THREAD_ID` with no error set.
#[export]
unsafe fn PyThread_start_new_thread(
    function: Option<unsafe extern "C" fn(*mut c_void)>,
    argument: *mut c_void,
) -> c_ulong {
    let Some(function) = function else { return c_ulong::MAX };
    let argument = AtomicPtr::new(argument);
    std::thread::Builder::new()
        .stack_size(STACK_SIZE)
        // SAFETY: C passes a function that takes this argument on any thread.
        .spawn(move || unsafe { function(argument.into_inner()) })
        .map_or(c_ulong::MAX, |thread| thread.as_pthread_t())
}
