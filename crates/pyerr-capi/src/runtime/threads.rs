//! The GIL and thread states.

use core::ptr::null_mut;

use pyerr_runtime::abi::{PyGILState_STATE, PyInterpreterState, PyThreadState};
use pyerr_runtime::prelude::*;
use pyerr_runtime::thread::{self, ThreadState, gil};
use pyerr_runtime::{fatal, lifecycle};

unsafe fn state_argument(function: &str, state: *mut PyThreadState) -> &'static ThreadState {
    // SAFETY: the C caller passes NULL or a live state.
    unsafe { ThreadState::from_ptr(state) }
        .unwrap_or_else(|| fatal::null_argument(function, "state"))
}

/// Takes the GIL on any thread, making a thread state if need be. Calls may nest.
#[export]
fn PyGILState_Ensure() -> PyGILState_STATE {
    if thread::try_current().is_none() && !lifecycle::has_started() {
        fatal::misuse("PyGILState_Ensure", format_args!("it must be called after Py_Initialize"));
    }
    match gil::ensure() {
        Some(true) => abi::PyGILState_LOCKED,
        Some(false) => abi::PyGILState_UNLOCKED,
        None => fatal::misuse("PyGILState_Ensure", format_args!("out of memory")),
    }
}

/// Undoes the `PyGILState_Ensure` that returned `previous`. The outermost one drops any error left set.
#[export]
fn PyGILState_Release(previous: PyGILState_STATE) {
    gil::release(thread::current(), previous == abi::PyGILState_LOCKED);
}

/// Whether this thread holds the GIL.
#[export]
fn PyGILState_Check() -> bool {
    !lifecycle::is_running()
        || thread::try_current().zip(gil::own_state()).is_some_and(|(state, own)| state.is(own))
}

/// The state that `PyGILState_Ensure` uses on this thread, or NULL. Needs no GIL.
#[export]
fn PyGILState_GetThisThreadState() -> *mut PyThreadState {
    gil::own_state().map_or(null_mut(), ThreadState::expose)
}

/// Releases the GIL, and returns the state to restore.
#[export]
fn PyEval_SaveThread() -> *mut PyThreadState {
    // The state is not exposed, or one `Py_BEGIN_ALLOW_THREADS` would end deferring for good.
    gil::detach().unwrap_or_else(|| thread::missing_state()).as_ptr()
}

fn attach(function: &str, state: &'static ThreadState) {
    if thread::try_current().is_some() {
        fatal::misuse(function, format_args!("this thread must not hold the GIL already"));
    }
    gil::attach(state);
}

/// Waits for the GIL, and runs on `state`. `errno` is kept.
#[export]
unsafe fn PyEval_RestoreThread(state: *mut PyThreadState) {
    // SAFETY: the C caller's promise.
    attach("PyEval_RestoreThread", unsafe { state_argument("PyEval_RestoreThread", state) });
}

/// Waits for the GIL, and runs on `state`.
#[export]
unsafe fn PyEval_AcquireThread(state: *mut PyThreadState) {
    // SAFETY: the C caller's promise.
    attach("PyEval_AcquireThread", unsafe { state_argument("PyEval_AcquireThread", state) });
}

/// Releases the GIL. `state` must be the running one.
#[export]
fn PyEval_ReleaseThread(state: *mut PyThreadState) {
    if thread::current().as_ptr() != state {
        fatal::misuse(
            "PyEval_ReleaseThread",
            format_args!("`state` must be the running thread state"),
        );
    }
    gil::detach();
}

/// Kept for old programs: start-up has already made the GIL.
#[export]
fn PyEval_InitThreads() {}

/// The running state. From this call on, its thread builds each exception as it is raised.
#[export]
fn PyThreadState_Get() -> *mut PyThreadState {
    thread::current().expose()
}

/// As `PyThreadState_Get`, but NULL if this thread does not hold the GIL.
#[export]
fn PyThreadState_GetUnchecked() -> *mut PyThreadState {
    thread::try_current().map_or(null_mut(), ThreadState::expose)
}

/// Runs on `state`, or releases the GIL if it is NULL. Returns the state that was running, or NULL.
#[export]
unsafe fn PyThreadState_Swap(state: *mut PyThreadState) -> *mut PyThreadState {
    let previous = thread::try_current().map_or(null_mut(), ThreadState::expose);
    gil::detach();
    // SAFETY: the C caller passes NULL or a live state.
    if let Some(state) = unsafe { ThreadState::from_ptr(state) } {
        gil::attach(state);
    }
    previous
}

/// Makes a thread state, or returns NULL with no error. Needs no GIL.
#[export]
fn PyThreadState_New(_interpreter: *mut PyInterpreterState) -> *mut PyThreadState {
    gil::new_state().map_or(null_mut(), ThreadState::expose)
}

/// Releases all that a state holds.
#[export]
unsafe fn PyThreadState_Clear(state: *mut PyThreadState) {
    // SAFETY: the C caller's promise.
    unsafe { state_argument("PyThreadState_Clear", state) }.clear();
}

/// Frees a state that is cleared and not running. Needs no GIL.
#[export]
unsafe fn PyThreadState_Delete(state: *mut PyThreadState) {
    if thread::try_current().is_some_and(|running| running.as_ptr() == state) {
        fatal::misuse(
            "PyThreadState_Delete",
            format_args!("`state` must not be the running thread state"),
        );
    }
    // SAFETY: the C caller gives the state up.
    unsafe { gil::delete_state(state_argument("PyThreadState_Delete", state)) }
}

/// Frees the running state, which is cleared, and releases the GIL.
#[export]
unsafe fn PyThreadState_DeleteCurrent() {
    let state = thread::current();
    gil::detach();
    // SAFETY: the C caller gives the state up.
    unsafe { gil::delete_state(state) }
}

/// A dict for extensions' data on this thread. NULL, with no error, if there cannot be one.
#[export]
fn PyThreadState_GetDict() -> Option<Borrowed> {
    thread::try_current()?
        .dict()
        .map(|dict| dict.as_object().borrowed())
        .map_err(Raised::ignore)
        .ok()
}

/// A number that no other state of this run has.
#[export]
unsafe fn PyThreadState_GetID(state: *mut PyThreadState) -> u64 {
    // SAFETY: the C caller passes a live state.
    unsafe { (*state_argument("PyThreadState_GetID", state).as_ptr()).id }
}

/// The interpreter of a state: there is only one.
#[export]
fn PyThreadState_GetInterpreter(_state: *mut PyThreadState) -> *mut PyInterpreterState {
    gil::interpreter()
}

/// The running interpreter: there is only one.
#[export]
fn PyInterpreterState_Get() -> *mut PyInterpreterState {
    gil::interpreter()
}

/// The main interpreter: there is only one.
#[export]
fn PyInterpreterState_Main() -> *mut PyInterpreterState {
    if lifecycle::is_running() { gil::interpreter() } else { null_mut() }
}

/// The number of an interpreter: 0 for the main one.
#[export]
fn PyInterpreterState_GetID(interpreter: *mut PyInterpreterState) -> PyResult<i64> {
    if interpreter.is_null() { Err(raise!(RuntimeError, "no interpreter provided")) } else { Ok(0) }
}
