//! The global interpreter lock, and the making and deleting of thread states.

use core::cell::{Cell, UnsafeCell};
use core::ptr::{self, null_mut};
use core::sync::atomic::AtomicU64;
use core::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::current::set_current;
use super::{ThreadState, try_current};
use crate::abi::{PyInterpreterState, PyThreadState};
use crate::prelude::*;

/// A C mutex, since it is locked and unlocked by different calls.
static GIL: Global<UnsafeCell<libc::pthread_mutex_t>> =
    Global::new(UnsafeCell::new(libc::PTHREAD_MUTEX_INITIALIZER));

/// The states, linked through their public `next` and `prev`. They are made without the GIL.
struct Registry {
    newest: *mut PyThreadState,
    last_id: u64,
}

// SAFETY: the links are only touched under the mutex.
unsafe impl Send for Registry {}

static REGISTRY: Mutex<Registry> = Mutex::new(Registry { newest: null_mut(), last_id: 0 });
/// Counts shutdowns, so that a thread can tell that its own state went with an earlier run.
static ERA: AtomicU64 = AtomicU64::new(0);

static HELD_FOR_FORK: Global<Cell<Option<MutexGuard<'static, Registry>>>> =
    Global::new(Cell::new(None));

thread_local! {
    /// The state that `PyGILState_Ensure` uses on this thread, and its era.
    static OWN_STATE: Cell<Option<(&'static ThreadState, u64)>> = const { Cell::new(None) };
}

fn registry() -> MutexGuard<'static, Registry> {
    REGISTRY.lock().unwrap_or_else(PoisonError::into_inner)
}

/// There is one interpreter, and C knows it only by its address.
pub fn interpreter() -> *mut PyInterpreterState {
    ptr::from_ref(&REGISTRY).cast_mut().cast()
}

/// Makes a state, which becomes this thread's own if it has none. Needs no GIL.
pub fn new_state() -> Option<&'static ThreadState> {
    let has_own_state = own_state().is_some();
    let state = ThreadState::allocate()?;
    let mut registry = registry();
    registry.last_id += 1;
    let public = state.as_ptr();
    // SAFETY: nobody else has the new state, and the mutex guards the links.
    unsafe {
        (*public).interp = interpreter();
        (*public).id = registry.last_id;
        (*public).thread_id = libc::pthread_self();
        (*public).gilstate_counter = 1;
        (*public).next = core::mem::replace(&mut registry.newest, public);
        if !(*public).next.is_null() {
            (*(*public).next).prev = public;
        }
    }
    if !has_own_state {
        OWN_STATE.set(Some((state, ERA.load(Relaxed))));
    }
    Some(state)
}

/// # Safety
/// The state has been cleared, no thread has it attached, and it is not used again.
pub unsafe fn delete_state(state: &ThreadState) {
    if own_state().is_some_and(|own| own.is(state)) {
        OWN_STATE.set(None);
    }
    let mut registry = registry();
    // SAFETY: the mutex guards the links, and the caller gives the state up.
    unsafe {
        let (previous, next) = ((*state.as_ptr()).prev, (*state.as_ptr()).next);
        *(if previous.is_null() { &raw mut registry.newest } else { &raw mut (*previous).next }) =
            next;
        if !next.is_null() {
            (*next).prev = previous;
        }
        state.free();
    }
}

pub fn own_state() -> Option<&'static ThreadState> {
    OWN_STATE.get().filter(|&(_, era)| era == ERA.load(Relaxed)).map(|(state, _)| state)
}

/// Waits for the GIL, and runs on `state`. Keeps `errno`, which callers read just afterwards.
pub fn attach(state: &'static ThreadState) {
    let era = ERA.load(Relaxed);
    // SAFETY: the mutex is static.
    crate::errno::preserving(|| unsafe { libc::pthread_mutex_lock(GIL.get()) });
    if era != ERA.load(Relaxed)
        || crate::lifecycle::stopped_by().is_some_and(|last| last != state.as_ptr().addr())
    {
        wait_for_ever();
    }
    state.stack.check_thread();
    OWN_STATE.set(Some((state, era)));
    set_current(Some(state));
}

/// A thread that outlived the runtime has no state to run on. As in libpython, it never returns.
#[cold]
fn wait_for_ever() -> ! {
    // SAFETY: `attach` has just locked the mutex.
    unsafe { libc::pthread_mutex_unlock(GIL.get()) };
    loop {
        // SAFETY: always safe to call. Unlike parking, it allocates nothing.
        unsafe { libc::pause() };
    }
}

/// Gives up the GIL if this thread holds it, and returns the state that it ran on.
pub fn detach() -> Option<&'static ThreadState> {
    let state = try_current()?;
    // Only the running state can build an instance, and others may look at this one meanwhile.
    indicator::settle(state);
    set_current(None);
    // SAFETY: a thread with a current state holds the mutex.
    unsafe { libc::pthread_mutex_unlock(GIL.get()) };
    Some(state)
}

/// Changes how many `PyGILState_Ensure` calls are using the state, and returns the new number.
fn count_users(state: &ThreadState, change: c_int) -> c_int {
    // SAFETY: only the state's own thread touches the counter.
    unsafe {
        (*state.as_ptr()).gilstate_counter += change;
        (*state.as_ptr()).gilstate_counter
    }
}

/// Attaches this thread's own state, made if need be. Returns whether the GIL was already held.
pub fn ensure() -> Option<bool> {
    let state = match own_state() {
        Some(state) => Some(state).inspect(|state| _ = count_users(state, 1)),
        None => new_state(),
    }?;
    let was_held = try_current().is_some();
    if !was_held {
        attach(state);
    }
    Some(was_held)
}

/// Undoes one [`ensure`]. The last one deletes the state, with any error that was left set.
pub fn release(state: &'static ThreadState, was_held: bool) {
    if count_users(state, 0) > 1 {
        count_users(state, -1);
        if !was_held {
            detach();
        }
        return;
    }
    state.clear();
    detach();
    // SAFETY: the state is cleared and detached, and had no other user.
    unsafe { delete_state(state) };
}

/// Clears and deletes every state but the running one: at exit, and in the child of a fork.
pub(crate) fn delete_other_states(running: &ThreadState) {
    let find_other = || {
        let newest = registry().newest;
        // SAFETY: the registry lists live states, the running one among them.
        unsafe {
            ThreadState::from_ptr(if newest == running.as_ptr() { (*newest).next } else { newest })
        }
    };
    while let Some(state) = find_other() {
        state.clear();
        // SAFETY: this thread holds the GIL, so no other has a state attached.
        unsafe { delete_state(state) };
    }
}

/// Deletes the last state and gives up the GIL.
pub(crate) fn shut_down() {
    ERA.fetch_add(1, Relaxed);
    if let Some(state) = detach() {
        // SAFETY: finalisation has cleared the state.
        unsafe { delete_state(state) };
    }
    registry().last_id = 0;
}

/// Whether no state is left.
pub(crate) fn is_shut_down() -> bool {
    registry().newest.is_null()
}

/// Keeps other threads out of the registry, so that the child of a fork finds it whole.
pub fn before_fork() {
    HELD_FOR_FORK.set(Some(registry()));
}

pub fn after_fork() {
    HELD_FOR_FORK.set(None);
}
