//! What each thread is doing, and has just done.

use core::cell::Cell;

use crate::errors::{Cleared, Raise};
use crate::places::{self, Event};

/// The innermost crossing between the user's code and the library.
#[derive(Clone, Copy)]
pub enum Inside {
    Nothing,
    Call(&'static Event),
    /// A method of the user's, which the library called.
    Callback(&'static Event),
}

/// It owns nothing, so that it outlives thread destructors and survives a `longjmp`.
#[derive(Clone, Copy)]
pub struct Trail {
    pub inside: Inside,
    /// The last API call or method that returned.
    pub last: Option<&'static Event>,
    /// The last call that failed, until its failure is dealt with.
    pub failed: Option<&'static Event>,
    pub last_raise: Option<&'static Raise>,
    /// The error that was set when the running call began, for which no callee is to blame.
    pub prior_error: usize,
    pub cleared: Option<Cleared>,
    /// The objects that were stolen last, which a stray `Py_DECREF` is likeliest to hit.
    pub stolen: [usize; 4],
    /// How many findings the thread has made, so that one fault is not reported at each level.
    pub reports: u32,
}

thread_local! {
    static TRAIL: Cell<Trail> = const {
        Cell::new(Trail {
            inside: Inside::Nothing,
            last: None,
            failed: None,
            last_raise: None,
            prior_error: 0,
            cleared: None,
            stolen: [0; 4],
            reports: 0,
        })
    };
}

pub fn get() -> Trail {
    TRAIL.get()
}

pub fn change<R>(edit: impl FnOnce(&mut Trail) -> R) -> R {
    let mut trail = TRAIL.get();
    let result = edit(&mut trail);
    TRAIL.set(trail);
    result
}

/// Runs `work` inside a call or a callback.
pub fn within<R>(inside: Inside, work: impl FnOnce() -> R) -> R {
    let outer = change(|trail| core::mem::replace(&mut trail.inside, inside));
    let result = work();
    change(|trail| trail.inside = outer);
    result
}

/// The API call that is running, or else the place where the user's code called a slot itself.
pub fn now() -> &'static Event {
    match get().inside {
        Inside::Call(event) => event,
        Inside::Nothing | Inside::Callback(_) => places::here(),
    }
}
