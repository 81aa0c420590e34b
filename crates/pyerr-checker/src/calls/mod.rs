//! The order of the checks around an API call, and around a method of the user's.

mod arguments;

pub use arguments::{Argument, Arguments};
use pyerr_records::Kind;
use pyerr_runtime::prelude::*;
use pyerr_runtime::watch::{Call, Failure, Passing, Returning};
use pyerr_runtime::{errno, lifecycle, thread};

use crate::errors::{self, Pending};
use crate::objects::{audit, ledger, quarantine};
use crate::places::{self, Event, modules};
use crate::report::Report;
use crate::roles::{self, Shortage};
use crate::trail::{self, Inside};
use crate::{endings, injection};

/// A call that has returned.
pub struct Outcome<'a> {
    pub event: &'static Event,
    pub call: &'a Call<'a>,
    pub arguments: &'a Arguments,
    pub result: usize,
    /// The error that was set before the call.
    pub before: Option<Pending>,
    /// Whether a finding was made during the call, which then explains its result.
    pub is_reported: bool,
}

impl Outcome<'_> {
    pub fn looks_failed(&self) -> bool {
        match self.call.export.failure {
            Some(Failure::MinusOne) => self.result as u32 == u32::MAX,
            Some(Failure::Null | Failure::AlwaysNull | Failure::Zero) => self.result == 0,
            None => self.event.role.shortage == Shortage::Silently && self.result == 0,
        }
    }
}

pub fn watch_export(call: &Call<'_>, run: &mut dyn FnMut() -> usize) -> usize {
    if roles::is_unwatched(call.export) {
        return run();
    }
    let earlier = trail::get();
    let Some((event, is_users)) = errno::preserving(|| {
        endings::prepare();
        places::of_call(call, earlier.inside)
    }) else {
        return run();
    };
    if thread::try_current().is_none() {
        require_no_gil_is_needed(event);
        return trail::within(Inside::Call(event), run);
    }

    let arguments = Arguments::read(call, event);
    let before = Pending::find(earlier.last.unwrap_or(event));
    if !quarantine::admit(event, &arguments) {
        return 0;
    }
    errors::check_entry(event, &arguments, before);
    ledger::enter(event, &arguments);
    let is_finalizing = event.function.starts_with("Py_Finalize") && lifecycle::is_running();
    if is_finalizing {
        errors::check_none_is_left(Some(event));
    }
    if is_finalizing || event.function == "Py_Exit" {
        audit::excuse_module_states();
    }
    trail::change(|trail| trail.prior_error = before.map_or(0, |before| before.address));

    let result = trail::within(Inside::Call(event), || {
        let result = is_users
            .then(|| injection::fail(call, event, &arguments))
            .flatten()
            .unwrap_or_else(run);
        // An error is known by its instance, so that is built here and now.
        thread::try_current().into_iter().for_each(indicator::settle);
        result
    });

    errno::preserving(|| {
        let is_reported = trail::get().reports != earlier.reports;
        let outcome = Outcome { event, call, arguments: &arguments, result, before, is_reported };
        if is_finalizing {
            audit::run(None);
        } else if thread::try_current().is_some() {
            note_references(&outcome);
            errors::check_exit(&outcome);
        }
        trail::change(|trail| (trail.last, trail.prior_error) = (Some(event), earlier.prior_error));
    });
    result
}

fn require_no_gil_is_needed(event: &'static Event) {
    let is_running = lifecycle::is_running();
    if event.role.needs_no_gil || (!is_running && event.function.starts_with("PyMem_")) {
        return;
    }
    let (when, help) = match (is_running, lifecycle::has_started()) {
        (true, _) => (
            "without the GIL",
            "take the GIL with PyGILState_Ensure, or move the call out of Py_BEGIN_ALLOW_THREADS",
        ),
        (false, true) => ("after finalisation", "make the call before Py_FinalizeEx"),
        (false, false) => ("before Py_Initialize", "call Py_Initialize first"),
    };
    Report::new(Kind::NoGil, format!("{} is called {when}", event.name()))
        .at(event, "this thread does not hold the GIL")
        .help(help)
        .stop()
}

/// Enters in the ledger what the call gave to its caller.
fn note_references(outcome @ Outcome { event, call, result, .. }: &Outcome<'_>) {
    match (call.export.returning, event.function) {
        (Returning::New, _) => ledger::obtained(*result, event),
        (Returning::Borrowed, _) => ledger::lent(*result, event),
        (_, "Py_IncRef" | "_Py_IncRef") => ledger::obtained(call.arguments[0], event),
        (_, "PyModule_AddObject") if *result == 0 => ledger::stolen(call.arguments[2], event),
        (_, "PyObject_GetBuffer") if *result == 0 => ledger::obtained(call.arguments[0], event),
        _ if event.role.unpacks => {
            let tuple = outcome.arguments.object(0).and_then(Object::downcast::<Tuple>);
            let items = tuple.map_or(&[][..], Tuple::as_slice);
            items.iter().for_each(|item| ledger::lent(item.as_ptr().addr(), event));
            let keywords = outcome.arguments.object(1).filter(|second| Dict::is_instance(second));
            keywords
                .into_iter()
                .flat_map(audit::traversal)
                .for_each(|value| ledger::lent(value, event));
        }
        _ => {}
    }
    for (parameter, &address) in call.export.parameters.iter().zip(call.arguments) {
        let note = match parameter.passing {
            Passing::ReceivesNew | Passing::Replaced => ledger::obtained,
            Passing::ReceivesBorrowed => ledger::lent,
            _ => continue,
        };
        if address != 0 && !outcome.looks_failed() {
            // SAFETY: the caller passed the address of a variable. The ledger ignores what is no object.
            let object = unsafe { core::ptr::with_exposed_provenance::<usize>(address).read() };
            if !outcome.arguments.replaceable.contains(&object) {
                note(object, event);
            }
        }
    }
}

pub fn watch_callback(function: usize, arguments: &[&Object], run: &mut dyn FnMut()) {
    if modules::is_library(function) {
        return run();
    }
    let method = places::of_function(function);
    arguments.iter().for_each(|argument| ledger::lent(argument.as_ptr().addr(), method));
    trail::change(|trail| (trail.cleared, trail.failed) = (None, None));
    trail::within(Inside::Callback(method), run);
    // An error with no history was set by a slot that the method called itself.
    Pending::find(method);
    trail::change(|trail| (trail.cleared, trail.last) = (None, Some(method)));
}
