//! The errors that the library raises itself.

use crate::exceptions::lazy;
use crate::prelude::*;

/// What [`raise!`](crate::raise) calls. A piece may run code, so any error that is set goes first.
#[cold]
#[inline(never)]
pub fn set_template(class: &Object, template: &str, pieces: &[&dyn Piece]) -> Raised {
    if !pieces.is_empty() {
        indicator::clear();
    }
    let mut message = Text::new();
    message
        .write_template(template, pieces)
        .map_or(Raised, |()| indicator::set_text(class, &message))
}

/// Sets MemoryError, and works when nothing can be allocated.
#[cold]
#[inline(never)]
pub fn no_memory() -> Raised {
    indicator::reraise(lazy::memory_error())
}

#[cold]
pub fn bad_argument() -> Raised {
    raise!(TypeError, "bad argument type for built-in operation")
}

/// A C caller broke a function's contract. As in libpython, the message starts with the
/// place in the library's own source that noticed.
#[cold]
#[track_caller]
pub fn bad_internal_call() -> Raised {
    let place = std::panic::Location::caller();
    raise!(SystemError, "{}:{}: bad argument to internal function", place.file(), place.line())
}
