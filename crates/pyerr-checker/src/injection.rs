//! Making a call fail as it would if memory had run out.

use core::ptr::with_exposed_provenance_mut;
use core::sync::atomic::{AtomicU64, Ordering};
use std::env;
use std::sync::{LazyLock, OnceLock};

use pyerr_records::{INJECTION_VARIABLE, Injection, Record, SURVEY_VARIABLE};
use pyerr_runtime::prelude::*;
use pyerr_runtime::watch::{Call, Failure, Passing};
use pyerr_runtime::{abi::PyObject, lifecycle};

use crate::calls::Arguments;
use crate::places::Event;
use crate::roles::Shortage;
use crate::{errors, report};

static PLAN: LazyLock<Option<Injection>> =
    LazyLock::new(|| env::var(INJECTION_VARIABLE).ok()?.parse().ok());
static IS_SURVEYING: LazyLock<bool> = LazyLock::new(|| env::var_os(SURVEY_VARIABLE).is_some());
static POINTS_PASSED: AtomicU64 = AtomicU64::new(0);
static FIRST_FAILED: OnceLock<&'static Event> = OnceLock::new();

pub fn first_failed() -> Option<&'static Event> {
    FIRST_FAILED.get().copied()
}

/// Counts a failure point. If it is to fail, does all that a real failure does and returns its result.
pub fn fail(call: &Call<'_>, event: &'static Event, arguments: &Arguments) -> Option<usize> {
    if !is_point(event, arguments) {
        return None;
    }
    let point = POINTS_PASSED.fetch_add(1, Ordering::Relaxed) + 1;
    if *IS_SURVEYING {
        report::send(&Record::Point { site: event.id });
    }
    let plan = (*PLAN)?;
    if point - 1 == plan.point {
        report::send(&Record::WentOn);
    }
    if !plan.fails(point) {
        return None;
    }
    if FIRST_FAILED.set(event).is_ok() {
        report::send(&Record::Failed(event.site()));
    }
    if event.role.shortage == Shortage::Raising {
        // SAFETY: the arguments are the caller's, and keep the export's contract.
        unsafe { give_up_arguments(call, arguments) };
        _ = indicator::no_memory();
    }
    Some(if call.export.failure == Some(Failure::MinusOne) { usize::MAX } else { 0 })
}

fn is_point(event: &Event, arguments: &Arguments) -> bool {
    // A NULL from an earlier failure must reach the real function, which says what becomes of it.
    let passes_on_failure = arguments.nulls().any(|null| !null.may_be_null || errors::is_set());
    event.role.shortage != Shortage::Never
        && !passes_on_failure
        && !arguments.has_converter
        && lifecycle::is_running()
}

/// Releases what the function steals, and empties the variables in which it stores a reference.
unsafe fn give_up_arguments(call: &Call<'_>, arguments: &Arguments) {
    for stolen in arguments.objects.iter().filter(|argument| argument.is_stolen) {
        // SAFETY: the caller gave this reference away.
        drop(unsafe { Owned::<Object>::from_ptr(with_exposed_provenance_mut(stolen.address)) });
    }
    for (parameter, &address) in call.export.parameters.iter().zip(call.arguments) {
        let variable = with_exposed_provenance_mut::<*mut PyObject>(address);
        // SAFETY: a parameter of these kinds is NULL, or the address of a variable.
        unsafe {
            match parameter.passing {
                _ if variable.is_null() => {}
                Passing::ReceivesNew => variable.write(core::ptr::null_mut()),
                Passing::Replaced => Field::<Object>::at(variable).clear(),
                Passing::Value if call.export.name == "PyUnicode_AsUTF8AndSize" => {
                    variable.cast::<isize>().write(-1)
                }
                _ => {}
            }
        }
    }
}
