//! Calls that any thread, or a signal handler, asks the main thread to make.

use core::cell::Cell;
use core::ptr::null_mut;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicPtr, AtomicUsize};

use crate::prelude::*;

pub type PendingCall = unsafe extern "C" fn(*mut c_void) -> c_int;

const CAPACITY: usize = 32;

/// `function` is NULL until the entry is complete.
struct Entry {
    function: AtomicPtr<()>,
    argument: AtomicPtr<c_void>,
}

/// A ring with no lock, which a signal handler could find held by the code that it interrupted.
static QUEUE: [Entry; CAPACITY] = [const {
    Entry { function: AtomicPtr::new(null_mut()), argument: AtomicPtr::new(null_mut()) }
}; CAPACITY];
static ADDED: AtomicUsize = AtomicUsize::new(0);
static TAKEN: AtomicUsize = AtomicUsize::new(0);
static IS_CALLING: Global<Cell<bool>> = Global::new(Cell::new(false));

/// Returns false if the queue is full. Async-signal-safe, and needs no GIL.
pub fn add(function: PendingCall, argument: *mut c_void) -> bool {
    let claim =
        |added: usize| (added.saturating_sub(TAKEN.load(Acquire)) < CAPACITY).then_some(added + 1);
    let Ok(position) = ADDED.fetch_update(Relaxed, Relaxed, claim) else { return false };
    let entry = &QUEUE[position % CAPACITY];
    entry.argument.store(argument, Relaxed);
    entry.function.store(function as *mut (), Release);
    true
}

fn take() -> Option<(PendingCall, *mut c_void)> {
    let entry = &QUEUE[TAKEN.load(Relaxed) % CAPACITY];
    // SAFETY: only `add` stores anything but NULL there.
    let function = unsafe {
        core::mem::transmute::<*mut (), Option<PendingCall>>(
            entry.function.swap(null_mut(), Acquire),
        )
    }?;
    let argument = entry.argument.load(Relaxed);
    TAKEN.fetch_add(1, Release);
    Some((function, argument))
}

/// On the main thread, handles signals and then makes the calls, until one fails.
pub fn make() -> PyResult<()> {
    if !super::is_main_thread() {
        return Ok(());
    }
    super::handle_noted()?;
    if IS_CALLING.replace(true) {
        return Ok(());
    }
    // SAFETY: whoever added a call vouches for it.
    let succeeded = core::iter::from_fn(take)
        .take(CAPACITY)
        .all(|(function, argument)| unsafe { function(argument) } == 0);
    IS_CALLING.set(false);
    if succeeded { Ok(()) } else { Err(Raised) }
}

pub fn are_waiting() -> bool {
    super::is_main_thread() && !IS_CALLING.get() && ADDED.load(Relaxed) != TAKEN.load(Relaxed)
}
