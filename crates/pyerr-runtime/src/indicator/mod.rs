//! The error indicator: the error that is set on this thread, if any.
//!
//! It is in one of three states: empty; *deferred*, where only the class and its arguments are kept
//! (see [`deferred`]); or *raised*, with an instance in `current_exception`. Nothing outside this
//! module can tell the last two apart.

mod chaining;
mod deferred;
mod matching;
mod messages;
mod raising;
mod triple;

pub use chaining::{chain_after, handled, raise_from, set_handled};
pub(crate) use deferred::Deferred;
pub use matching::{given_matches, matches};
pub use messages::{bad_argument, bad_internal_call, no_memory, set_template};
pub use raising::{
    set_c_string, set_errno_lazily, set_instance, set_key_error, set_none, set_object, set_str,
    set_text, set_written_lazily,
};
pub use triple::{Triple, normalize, restore_triple};

use crate::prelude::*;
use crate::thread::{self, ThreadState};

/// Stands for the error that a function has set. The error itself is in the indicator.
#[must_use = "an error is set: return it, or clear it"]
#[derive(Debug)]
pub struct Raised;

pub type PyResult<T> = Result<T, Raised>;

impl Raised {
    /// Python's `except class: pass`.
    pub fn catch(self, class: &Type) -> PyResult<()> {
        if !matches(class) {
            return Err(self);
        }
        self.ignore();
        Ok(())
    }

    pub fn ignore(self) {
        clear();
    }

    /// Takes the error out of the indicator.
    pub fn into_exception(self) -> Owned<Exception> {
        take_exception().unwrap_or_else(|| {
            raise!(SystemError, "error return without exception set").into_exception()
        })
    }

    /// The result of a C function that returns a negative number on failure.
    #[inline]
    pub fn check(status: c_int) -> PyResult<c_int> {
        if status < 0 { Err(Self) } else { Ok(status) }
    }
}

#[inline]
fn is_set_on(state: &ThreadState) -> bool {
    state.deferred.is_set() | state.raised().is_set()
}

#[inline]
pub fn is_set() -> bool {
    is_set_on(thread::current())
}

/// Fails if an error is set.
#[inline]
pub fn check() -> PyResult<()> {
    if is_set() { Err(Raised) } else { Ok(()) }
}

/// Looks at the class of the error. `look` must not change the indicator.
#[inline]
pub fn with_class<R>(look: impl FnOnce(&Type) -> R) -> Option<R> {
    let state = thread::current();
    // SAFETY: the indicator keeps its error while `look` runs.
    unsafe { state.deferred.class().or_else(|| state.raised().peek().map(Object::class)) }.map(look)
}

#[inline]
pub fn clear() {
    clear_on(thread::current());
}

#[inline]
pub(crate) fn clear_on(state: &ThreadState) {
    if state.deferred.is_set() {
        return state.deferred.discard(state);
    }
    // A built error costs enough that one more branch does not show.
    core::hint::cold_path();
    state.raised().clear();
}

/// Empties the indicator, and returns what it held. C code can put any object there.
#[inline]
pub fn take() -> Option<Owned> {
    take_from(thread::current())
}

#[inline]
fn take_from(state: &ThreadState) -> Option<Owned> {
    if state.deferred.is_set() { state.deferred.build(state) } else { state.raised().take() }
}

/// As [`take`], but an object that is no exception becomes a SystemError.
pub fn take_exception() -> Option<Owned<Exception>> {
    Some(take()?.downcast_into().unwrap_or_else(|other| {
        raise!(SystemError, "a '{}' object was set as the current exception", other.class())
            .into_exception()
    }))
}

/// Replaces the error as it is, with no chaining: the inverse of [`take`].
#[inline]
pub fn restore(error: Option<Owned>) {
    let state = thread::current();
    if state.deferred.is_set() {
        state.deferred.replace(state, error)
    } else {
        state.raised().set(error)
    }
}

/// Sets an exception again that was taken out, with no chaining.
pub fn reraise(exception: Owned<Exception>) -> Raised {
    restore(Some(exception.into_object()));
    Raised
}

/// Runs `work` with the indicator empty, then puts back what it held, over anything that `work` set.
pub fn preserving<R>(work: impl FnOnce() -> R) -> R {
    let error = take();
    let result = work();
    restore(error);
    result
}

/// Builds the instance of a deferred error, for code that reads the thread state itself.
pub fn settle(state: &ThreadState) {
    if state.deferred.is_set() {
        state.raised().set(state.deferred.build(state));
    }
}

pub fn stop_deferring(state: &ThreadState) {
    state.is_eager.set(true);
    // A state that is not running was settled when it gave up the GIL.
    settle(state);
}
