//! Mutexes, thread locks and critical sections.

use core::time::Duration;

use pyerr_modules::locks::{ByteMutex, Semaphore};
use pyerr_runtime::abi::{
    PyCriticalSection, PyCriticalSection2, PyLockStatus, PyMutex, PyThread_type_lock,
};
use pyerr_runtime::fatal;
use pyerr_runtime::prelude::*;

/// Locks a mutex. While it waits, other threads may take the GIL.
#[export]
unsafe fn PyMutex_Lock(mutex: *mut PyMutex) {
    fatal::forbid_null(mutex, "mutex");
    // SAFETY: C passes a mutex.
    unsafe { &*mutex.cast::<ByteMutex>() }.lock();
}

/// Unlocks a mutex. It is a fatal error if that is not locked.
#[export]
unsafe fn PyMutex_Unlock(mutex: *mut PyMutex) {
    fatal::forbid_null(mutex, "mutex");
    // SAFETY: C passes a mutex.
    if !unsafe { &*mutex.cast::<ByteMutex>() }.unlock() {
        fatal::misuse("PyMutex_Unlock", format_args!("unlocking mutex that is not locked"));
    }
}

/// Whether any thread holds the mutex.
#[export(since = "3.14")]
unsafe fn PyMutex_IsLocked(mutex: *mut PyMutex) -> bool {
    fatal::forbid_null(mutex, "mutex");
    // SAFETY: C passes a mutex.
    unsafe { &*mutex.cast::<ByteMutex>() }.is_locked()
}

/// A lock that is not held. Waiting for it does not give up the GIL.
#[export]
fn PyThread_allocate_lock() -> PyThread_type_lock {
    Box::into_raw(Semaphore::new()).cast()
}

/// Frees a lock. NULL is ignored.
#[export]
unsafe fn PyThread_free_lock(lock: PyThread_type_lock) {
    if !lock.is_null() {
        // SAFETY: the lock came from `PyThread_allocate_lock`, and is not used again.
        drop(unsafe { Box::from_raw(lock.cast::<Semaphore>()) });
    }
}

/// Takes a lock, and says whether it did. It waits only if `waits` is nonzero.
#[export]
unsafe fn PyThread_acquire_lock(lock: PyThread_type_lock, waits: bool) -> bool {
    fatal::forbid_null(lock, "lock");
    let patience = (!waits).then_some(Duration::ZERO);
    // SAFETY: C passes a lock.
    unsafe { &*lock.cast::<Semaphore>() }.acquire(patience, false) == abi::PY_LOCK_ACQUIRED
}

/// Waits for a lock for so many microseconds, or for ever if that is negative.
#[export]
unsafe fn PyThread_acquire_lock_timed(
    lock: PyThread_type_lock,
    microseconds: c_longlong,
    is_interruptible: bool,
) -> PyLockStatus {
    fatal::forbid_null(lock, "lock");
    let patience = microseconds.try_into().ok().map(Duration::from_micros);
    // SAFETY: C passes a lock.
    unsafe { &*lock.cast::<Semaphore>() }.acquire(patience, is_interruptible)
}

/// Releases a lock, which another thread may have taken.
#[export]
unsafe fn PyThread_release_lock(lock: PyThread_type_lock) {
    fatal::forbid_null(lock, "lock");
    // SAFETY: C passes a lock.
    unsafe { &*lock.cast::<Semaphore>() }.release();
}

/// Does nothing, as in every build with a GIL, which already guards the object.
#[export]
fn PyCriticalSection_Begin(_section: *mut PyCriticalSection, _object: Option<&Object>) {}

/// Does nothing, and leaves the mutex unlocked.
#[export(since = "3.14")]
fn PyCriticalSection_BeginMutex(_section: *mut PyCriticalSection, _mutex: *mut PyMutex) {}

/// Does nothing.
#[export]
fn PyCriticalSection_End(_section: *mut PyCriticalSection) {}

/// As `PyCriticalSection_Begin`, for two objects.
#[export]
fn PyCriticalSection2_Begin(
    _section: *mut PyCriticalSection2,
    _first: Option<&Object>,
    _second: Option<&Object>,
) {
}

/// As `PyCriticalSection_BeginMutex`, for two mutexes.
#[export(since = "3.14")]
fn PyCriticalSection2_BeginMutex(
    _section: *mut PyCriticalSection2,
    _first: *mut PyMutex,
    _second: *mut PyMutex,
) {
}

/// Does nothing.
#[export]
fn PyCriticalSection2_End(_section: *mut PyCriticalSection2) {}
