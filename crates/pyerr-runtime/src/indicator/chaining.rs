//! The exception being handled, and the links from one exception to an earlier one.

use crate::prelude::*;
use crate::thread;

/// The exception that the thread is handling, as `sys.exception()` gives it.
#[inline]
pub fn handled() -> Option<Owned> {
    thread::current().handled_stack().find_map(Field::get).filter(|handled| !handled.is_none())
}

pub fn set_handled(exception: Option<Owned>) {
    if let Some(innermost) = thread::current().handled_stack().next() {
        innermost.set(exception.filter(|exception| !exception.is_none()));
    }
}

#[inline]
pub(super) fn link_to_handled(raised: &Exception) {
    if let Some(handled) = handled().filter(|handled| !handled.is(raised)) {
        // An instance that only the raise holds is in nobody's chain.
        if raised.reference_count() > 1 {
            cut_from_chain(&handled, raised);
        }
        raised.context.set(handled);
    }
}

/// Cuts the chain of contexts from `start` where it reaches `raised`, which is about to precede it.
fn cut_from_chain(start: &Object, raised: &Exception) {
    // The chain may loop already. A landmark that is moved ever more rarely is met again if it does.
    let (mut link, mut landmark) = (start.owned(), start.owned());
    for steps in 1_usize.. {
        let Some(exception) = link.downcast::<Exception>() else { return };
        match exception.context.get() {
            Some(next) if next.is(raised) => return exception.context.clear(),
            Some(next) if !next.is(&landmark) => link = next,
            _ => return,
        }
        if steps.is_power_of_two() {
            landmark = link.clone();
        }
    }
}

/// Makes `earlier` the context of the error that is set, or sets it again if there is none.
pub fn chain_after(earlier: Owned) {
    match indicator::take_exception() {
        Some(later) => {
            later.context.set(earlier);
            _ = indicator::reraise(later);
        }
        None => indicator::restore(Some(earlier)),
    }
}

/// Python's `raise new from error`, for the error that is set and the one that `raise` sets.
pub fn raise_from(raise: impl FnOnce() -> Raised) -> Raised {
    let cause = indicator::take();
    let exception = raise().into_exception();
    exception.set_cause(cause.clone());
    exception.context.set(cause);
    indicator::reraise(exception)
}
