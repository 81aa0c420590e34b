//! The checks that a result agrees with the error indicator, and that a NULL result is not used.

use pyerr_records::Kind;
use pyerr_runtime::prelude::*;

use super::Pending;
use crate::calls::{Argument, Outcome};
use crate::objects::class_name;
use crate::places::{self, Event, modules};
use crate::report::Report;
use crate::roles::Shortage;
use crate::trail;

/// The library has found that `callable` broke the protocol, and is about to raise SystemError.
pub fn breached(callable: &Object, has_result: bool) {
    let slots = callable.class().slots();
    let own_slots = match callable.downcast::<Type>().map(Type::slots) {
        Some(class) => {
            [class.tp_init.map(|init| init as usize), class.tp_new.map(|new| new as usize)]
        }
        None => [
            callable.vectorcall_function().map(|call| call as usize),
            slots.tp_call.map(|call| call as usize),
        ],
    };
    let mut own_slots = own_slots.into_iter().flatten().filter(|&slot| modules::is_users(slot));
    // Of a class with both slots, either may be at fault.
    let culprit = match (own_slots.next(), own_slots.next()) {
        (Some(only), None) => Some(places::of_function(only)),
        (Some(_), Some(_)) => None,
        (None, _) => trail::get().last.filter(|last| last.function.is_empty()),
    };
    let subject = match (callable.downcast::<Type>(), culprit) {
        (Some(class), _) => format!("the constructor of '{}'", class_name(class)),
        (None, Some(_)) => "a function".to_owned(),
        (None, None) => "a callable".to_owned(),
    };
    let call = trail::now();
    match Pending::find(call).filter(|_| has_result) {
        Some(pending) if pending.address == trail::get().prior_error => {}
        Some(pending) => report_result_with_error(&subject, culprit, call, pending),
        None => report_null_without_error(&subject, culprit, call),
    }
}

/// Holds a module's init function or exec slot to the same protocol.
pub fn initialized(function: usize, has_succeeded: bool) {
    let (subject, call) = ("a module's initialisation", trail::now());
    let culprit = Some(places::of_function(function));
    match (has_succeeded, Pending::find(call)) {
        (true, Some(pending)) if pending.address != trail::get().prior_error => {
            report_result_with_error(subject, culprit, call, pending);
        }
        (false, None) => report_null_without_error(subject, culprit, call),
        _ => {}
    }
}

/// Catches the slots whose results the library passes on unchecked, as libpython does.
pub fn check(outcome: &Outcome<'_>, after: Option<Pending>) {
    if !outcome.call.export.fails_plainly || outcome.before.is_some() {
        return;
    }
    let method = trail::get().last.filter(|last| last.function.is_empty());
    let subject = || match method {
        Some(_) => "a function".to_owned(),
        None => format!("a slot that {} calls", outcome.event.name()),
    };
    match (outcome.looks_failed(), after) {
        (true, None) => report_null_without_error(&subject(), method, outcome.event),
        (false, Some(pending)) => {
            report_result_with_error(&subject(), method, outcome.event, pending)
        }
        _ => {}
    }
}

/// The allocation that has failed without setting an error, if nothing has been raised for it.
fn silent_failure() -> Option<&'static Event> {
    trail::get().failed.filter(|failed| failed.role.shortage == Shortage::Silently)
}

fn report_null_without_error(subject: &str, culprit: Option<&'static Event>, call: &'static Event) {
    let help = match silent_failure() {
        Some(_) => "call PyErr_NoMemory() when the allocation fails",
        None => "set an error, with PyErr_SetString for one, on every path that returns NULL or -1",
    };
    Report::new(Kind::NullWithoutError, format!("{subject} fails without setting an error"))
        .at(silent_failure(), "{} returns NULL, and never sets an error itself")
        .at(culprit, "this function fails with no error set")
        .at(call, "{} gets the failure")
        .help(help)
        .send();
}

fn report_result_with_error(
    subject: &str,
    culprit: Option<&'static Event>,
    call: &'static Event,
    pending: Pending,
) {
    let raise = pending.raise;
    Report::new(
        Kind::ResultWithError,
        format!("{subject} returns a result with {} set", raise.class),
    )
    .at(raise.event, &raise.label())
    .at(culprit, "this function then returns a result")
    .at(call, "{} gets the result")
    .help("return NULL or -1 once an error is set, or clear an error that has been dealt with")
    .send();
}

/// Catches a plain C function that fails silently, when its caller goes to print the error.
pub fn check_there_is_something_to_print(event: &'static Event) {
    if silent_failure().is_some() {
        report_null_without_error("a function", None, event);
    }
}

/// Reports a NULL that the function refused with SystemError, and returns whether there was one.
pub fn check_null_arguments(outcome: &Outcome<'_>, new: Pending) -> bool {
    let Outcome { event, arguments, before, .. } = outcome;
    let is_refusal = new.raise.event.id == event.id
        && new.raise.class == "SystemError"
        && outcome.looks_failed();
    // With no failure in sight, a NULL after the first parameter may well be an optional argument.
    let first = outcome.call.export.parameters.first().map(|first| first.name);
    let is_suspect = |argument: &&Argument| {
        before.is_some() || argument.name.is_empty() || Some(argument.name) == first
    };
    let null = arguments.nulls().filter(|_| is_refusal).find(is_suspect);
    null.inspect(|null| null_argument(event, null.name).send()).is_some()
}

pub fn null_argument(event: &'static Event, parameter: &str) -> Report {
    let label = if parameter.is_empty() {
        "a value is NULL".to_owned()
    } else {
        format!("`{parameter}` is NULL")
    };
    Report::new(Kind::NullArgument, format!("{} is given NULL", event.name()))
        .at(event, &label)
        .at(trail::get().failed, "{} failed here")
        .help("check the result of the call that gave this value, and return on NULL")
}
