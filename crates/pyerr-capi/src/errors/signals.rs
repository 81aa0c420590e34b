//! Signal handling.

use pyerr_runtime::abi::PyOS_sighandler_t;
use pyerr_runtime::prelude::*;
use pyerr_runtime::signals::{self, pending_calls};

/// On the main thread, raises KeyboardInterrupt if SIGINT has arrived. Also runs the cycle
/// collector when it is due.
#[export]
fn PyErr_CheckSignals() -> PyResult<()> {
    signals::check()
}

/// Acts as if SIGINT had arrived. Async-signal-safe, and needs no GIL.
#[export]
fn PyErr_SetInterrupt() {
    signals::simulate(libc::SIGINT);
}

/// Acts as if a signal had arrived. Returns -1, setting no error, for a number that is no
/// signal's. Async-signal-safe, and needs no GIL.
#[export]
fn PyErr_SetInterruptEx(signal: c_int) -> c_int {
    if signals::simulate(signal) { 0 } else { -1 }
}

/// Has each signal's number written to a non-blocking descriptor, or to none if it is negative.
/// Returns the previous descriptor.
#[export]
fn PySignal_SetWakeupFd(descriptor: c_int) -> c_int {
    signals::set_wakeup_fd(descriptor)
}

/// On the main thread, forgets a SIGINT that has arrived and says whether there was one.
#[export]
fn PyOS_InterruptOccurred() -> bool {
    signals::take_noted(libc::SIGINT)
}

fn as_c_handler(handler: libc::sighandler_t) -> PyOS_sighandler_t {
    // SAFETY: C spells its three special handlers as function pointers too, and Rust never calls one.
    unsafe { core::mem::transmute(handler) }
}

/// The handler of a signal, or `SIG_ERR`.
#[export]
fn PyOS_getsig(signal: c_int) -> PyOS_sighandler_t {
    as_c_handler(signals::current_handler(signal))
}

/// Installs a handler, and returns the previous one or `SIG_ERR`.
#[export]
fn PyOS_setsig(signal: c_int, handler: PyOS_sighandler_t) -> PyOS_sighandler_t {
    as_c_handler(signals::set_handler(
        signal,
        handler.map_or(libc::SIG_DFL, |handler| handler as libc::sighandler_t),
    ))
}

/// Queues a call for `Py_MakePendingCalls`. Returns -1, setting no error, if 32 are waiting. Needs no GIL.
#[export]
fn Py_AddPendingCall(
    function: Option<unsafe extern "C" fn(*mut c_void) -> c_int>,
    argument: *mut c_void,
) -> c_int {
    if function.is_some_and(|function| pending_calls::add(function, argument)) { 0 } else { -1 }
}

/// On the main thread, handles signals and then makes the queued calls, until one fails.
#[export]
fn Py_MakePendingCalls() -> PyResult<()> {
    pending_calls::make()
}
