//! The check that no other error is raised in place of a MemoryError or a KeyboardInterrupt.

use pyerr_records::Kind;

use super::{Pending, Raise};
use crate::calls::Arguments;
use crate::objects::ledger;
use crate::places::Event;
use crate::report::Report;
use crate::roles::Intent;
use crate::trail;

/// Such an error, which has just been dropped unseen.
#[derive(Clone, Copy)]
pub struct Cleared {
    raise: &'static Raise,
    by: &'static Event,
    /// The calls since then that could have failed. After a few, the program has moved on.
    pub(super) later_calls: u32,
}

impl Cleared {
    pub fn new(raise: &'static Raise, by: &'static Event) -> Self {
        Self { raise, by, later_calls: 0 }
    }
}

/// A raise replaces a cleared error if it follows closely, in the same function or across one call or return.
pub fn check_raise(event: &'static Event, new: &'static Raise) {
    let Some(Cleared { raise, by, later_calls }) = trail::get().cleared else { return };
    let shared = by.shared_frames(event);
    let is_replacement = match (by.stack.len() - shared, event.stack.len() - shared) {
        (..=1, ..=1) => later_calls <= 2,
        (2, ..=1) => later_calls == 0,
        (1, 2) => later_calls == 0 && shared > 0,
        _ => false,
    };
    if is_replacement {
        report(raise, by, new);
    }
}

/// Taking an error and releasing it is another way to clear it, before or after the new one is raised.
pub fn check_release(event: &'static Event, arguments: &Arguments, pending: Option<Pending>) {
    let Some(dying) = arguments.objects.first().filter(|_| event.function == "_Py_Dealloc") else {
        return;
    };
    let taken = ledger::with(dying.address, |entry| entry.raise.zip(entry.set_aside_by));
    let Some((raise, by)) = taken.flatten().filter(|(raise, _)| raise.is_critical) else { return };
    match pending {
        Some(new) if !new.was_set_aside && !new.raise.is_critical => {
            let is_in_same_function = by.shared_frames(new.raise.event) + 1 >= by.stack.len();
            if is_in_same_function {
                report(raise, by, new.raise);
            }
        }
        // An error that has been passed to any call may have been reported.
        None if trail::get().last.is_some_and(|last| last.role.intent == Intent::Take) => {
            trail::change(|trail| trail.cleared = Some(Cleared::new(raise, by)));
        }
        _ => {}
    }
}

fn report(old: &'static Raise, cleared_by: &'static Event, new: &'static Raise) {
    Report::new(Kind::MaskedError, format!("{} is cleared and replaced by {}", old.class, new.class))
        .at(cleared_by, &format!("the {} is cleared here", old.class))
        .at(old.event, &old.label())
        .at(new.event, &new.label())
        .help("clear only the error that you expect, as told by PyErr_ExceptionMatches, and return any other")
        .send();
}
