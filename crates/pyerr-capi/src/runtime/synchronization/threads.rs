//! Starting and identifying the system's threads.

use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::Relaxed;

use pyerr_runtime::prelude::*;

type Start = extern "C" fn(*mut c_void) -> *mut c_void;

/// What Linux gives a thread by default.
const DEFAULT_STACK_SIZE: usize = 8 << 20;
const LEAST_STACK_SIZE: usize = 0x8000;

/// Zero stands for the default.
static STACK_SIZE: AtomicUsize = AtomicUsize::new(0);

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
    let size = Some(STACK_SIZE.load(Relaxed)).filter(|&size| size != 0);
    let (mut thread, mut attributes) = (0, core::mem::MaybeUninit::uninit());
    // Rust's own threads abort when they cannot allocate.
    // SAFETY: C passes a function that takes this argument on any thread. Nobody reads the result
    // of a detached thread, and the attributes are used only once they are filled in.
    unsafe {
        let start = core::mem::transmute::<unsafe extern "C" fn(*mut c_void), Start>(function);
        let attributes = attributes.as_mut_ptr();
        libc::pthread_attr_init(attributes);
        libc::pthread_attr_setstacksize(attributes, size.unwrap_or(DEFAULT_STACK_SIZE));
        libc::pthread_attr_setdetachstate(attributes, libc::PTHREAD_CREATE_DETACHED);
        let status = libc::pthread_create(&raw mut thread, attributes, start, argument);
        libc::pthread_attr_destroy(attributes);
        if status == 0 { thread } else { c_ulong::MAX }
    }
}

/// The stack size of new threads, or 0 for the default.
#[export]
fn PyThread_get_stacksize() -> usize {
    STACK_SIZE.load(Relaxed)
}

/// Sets the stack size of new threads. It gives 0, or -1 with no error set if that is under 32 KiB.
#[export]
fn PyThread_set_stacksize(size: usize) -> c_int {
    if (1..LEAST_STACK_SIZE).contains(&size) {
        return -1;
    }
    STACK_SIZE.store(size, Relaxed);
    0
}
