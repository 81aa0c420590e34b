//! The checks on the error indicator: what replaces an error, and what is done while one is set.

mod masking;
mod pending;
mod raising;
pub mod results;

pub use masking::Cleared;
pub use pending::{Pending, Raise};
use pyerr_records::Kind;
use pyerr_runtime::prelude::*;

use crate::calls::{Arguments, Outcome};
use crate::objects::ledger;
use crate::places::Event;
use crate::report::Report;
use crate::roles::{Intent, Shortage};
use crate::trail;

pub fn is_set() -> bool {
    indicator::is_set()
}

pub fn check_entry(event: &'static Event, arguments: &Arguments, pending: Option<Pending>) {
    raising::check(event, arguments);
    masking::check_release(event, arguments, pending);
    match pending {
        Some(pending) if event.role.needs_no_error && !passes_on_failure(event, arguments) => {
            report_call_with_error(event, pending.raise)
        }
        None if event.function.starts_with("PyErr_Print") => {
            results::check_there_is_something_to_print(event)
        }
        _ => {}
    }
}

/// Some functions take the NULL of a call that failed, and fail in turn without doing anything.
/// The library stops at a NULL that it cannot take, and that says more.
fn passes_on_failure(event: &Event, arguments: &Arguments) -> bool {
    let takes_null = event.role.builds_from_format
        || event.function.ends_with("ObjArgs")
        || event.function.starts_with("PyObject_RichCompare");
    arguments.nulls().any(|null| takes_null || !null.may_be_null)
}

fn report_call_with_error(event: &'static Event, raise: &'static Raise) {
    Report::new(Kind::CallWithError, format!("{} is called with {} pending", event.name(), raise.class))
        .at(event, "this call may run code that mistakes the error for its own")
        .at(raise.event, &raise.label())
        .help("return on the error first, or set it aside with PyErr_GetRaisedException until the call is over")
        .send();
}

pub fn check_exit(outcome @ Outcome { event, before, .. }: &Outcome<'_>) {
    let after = Pending::find(event);
    let is_new = after.filter(|after| before.is_none_or(|before| before.address != after.address));
    if !outcome.is_reported {
        results::check(outcome, after);
        if let Some(new) = is_new
            && !results::check_null_arguments(outcome, new)
        {
            check_replacement(event, *before, new);
        }
    }

    let dropped = before.filter(|_| after.is_none());
    if let Some(taken) = dropped.filter(|_| event.role.intent == Intent::Take) {
        ledger::with(taken.address, |entry| entry.set_aside_by = Some(event));
    }
    trail::change(|trail| {
        if let Some(new) = is_new {
            (trail.cleared, trail.last_raise) = (None, Some(new.raise));
        }
        if let Some(Pending { raise, .. }) = dropped {
            let is_masking = event.role.intent == Intent::Clear && raise.is_critical;
            trail.cleared = is_masking.then_some(Cleared::new(raise, event));
            trail.failed = None;
        } else if event.role.shortage != Shortage::Never {
            trail.cleared.iter_mut().for_each(|cleared| cleared.later_calls += 1);
        }
        if outcome.looks_failed() && (after.is_some() || event.role.shortage == Shortage::Silently)
        {
            trail.failed =
                Some(*event).filter(|event| event.role.intent == Intent::Other).or(trail.failed);
        }
    });
}

/// Checks what became of the earlier error, now that the call has set `new`.
fn check_replacement(event: &'static Event, before: Option<Pending>, new: Pending) {
    let is_deliberate = match event.role.intent {
        Intent::Raise => true,
        // Putting back an error that was set aside rightly drops whatever the clean-up raised.
        Intent::Restore if !new.was_set_aside => true,
        Intent::Other => false,
        _ => return,
    };
    match before {
        // Running out of memory replaces any error, and a nested call answers for its own.
        Some(_) if !is_deliberate && (new.raise.is_critical || new.raise.event.id != event.id) => {}
        Some(old) if old.raise.is_critical && old.raise.class == new.raise.class => {}
        Some(old) => report_overwritten(event, old.raise, new.raise),
        None if is_deliberate && !new.raise.is_critical => masking::check_raise(event, new.raise),
        None => {}
    }
}

fn report_overwritten(event: &'static Event, old: &'static Raise, new: &'static Raise) {
    let help = match event.role.intent {
        Intent::Other => "return on the first error before making this call",
        _ => {
            "return the first error as it is; or test it with PyErr_ExceptionMatches and clear it; \
              or take it with PyErr_GetRaisedException and make it the cause of the new one"
        }
    };
    Report::new(
        Kind::OverwrittenError,
        format!("a pending {} is overwritten by {}", old.class, new.class),
    )
    .at(event, &new.label())
    .at(old.event, &old.label())
    .help(help)
    .send();
}

/// `finalization` is the call that ends the runtime, unless the process is exiting without one.
pub fn check_none_is_left(finalization: Option<&'static Event>) {
    let Some(Pending { raise, .. }) = Pending::find(trail::now()) else { return };
    let end = if finalization.is_some() { "finalisation" } else { "exit" };
    Report::new(Kind::ErrorLeftSet, format!("{} is still set at {end}", raise.class))
        .at(raise.event, &raise.label())
        .at(finalization, "the program ends here")
        .help("check this call's result, then report the error with PyErr_Print or drop it with PyErr_Clear")
        .send();
}
