//! Exception objects.

use pyerr_runtime::prelude::*;
use pyerr_runtime::{exceptions, fatal};

/// Returns the `tp_name` of an exception class, which lives as long as the class keeps that name.
#[export]
fn PyExceptionClass_Name(class: &Object) -> *const c_char {
    let class = class.downcast::<Type>().unwrap_or_else(|| {
        fatal::misuse("PyExceptionClass_Name", format_args!("`class` must be a class"))
    });
    class.slots().tp_name
}

/// Returns `args`.
#[export]
fn PyException_GetArgs(exception: &Exception) -> Owned {
    exception.args.get().unwrap_or_else(|| Tuple::empty().owned_object())
}

/// Replaces `args`, which should be a tuple.
#[export]
fn PyException_SetArgs(exception: &Exception, args: &Object) {
    exception.args.set(args.owned());
}

/// Returns `__cause__`, or NULL if there is none.
#[export]
fn PyException_GetCause(exception: &Exception) -> Option<Owned> {
    exception.cause.get()
}

/// Replaces `__cause__`, unchecked, and sets `__suppress_context__`. NULL clears the cause.
#[export]
fn PyException_SetCause(exception: &Exception, cause: Option<Stolen>) {
    exception.set_cause(cause.map(Stolen::into_owned));
}

/// Returns `__context__`, or NULL if there is none.
#[export]
fn PyException_GetContext(exception: &Exception) -> Option<Owned> {
    exception.context.get()
}

/// Replaces `__context__`, unchecked. NULL clears it.
#[export]
fn PyException_SetContext(exception: &Exception, context: Option<Stolen>) {
    exception.context.set(context.map(Stolen::into_owned));
}

/// Returns `__traceback__`, or NULL if there is none.
#[export]
fn PyException_GetTraceback(exception: &Exception) -> Option<Owned> {
    exception.traceback.get()
}

/// Replaces `__traceback__`. `None` clears it; NULL, or anything but a traceback, is a TypeError.
#[export]
fn PyException_SetTraceback(exception: &Exception, traceback: Option<&Object>) -> PyResult<()> {
    exception.set_traceback(traceback)
}

/// Returns what a `try` statement raises after its `except*` clauses, or `None`. `caught` is what
/// they were given, and the list `outcomes` has what each raised, or `None`.
#[export]
fn PyUnstable_Exc_PrepReraiseStar(
    caught: Option<&Object>,
    outcomes: Option<&Object>,
) -> PyResult<Owned> {
    let caught = caught
        .and_then(Object::downcast::<Exception>)
        .ok_or_else(|| raise!(TypeError, "orig must be an exception instance"))?;
    let outcomes = outcomes
        .and_then(Object::downcast::<List>)
        .ok_or_else(|| raise!(TypeError, "excs must be a list of exception instances"))?;
    let is_outcome =
        |item: Option<Owned>| item.is_some_and(|it| it.is_none() || Exception::is_instance(&it));
    if let Some(index) = (0..outcomes.len()).find(|&index| !is_outcome(outcomes.get(index))) {
        return Err(raise!(TypeError, "item {} of excs is not an exception", index));
    }
    if !caught.traceback.is_set() {
        return Err(raise!(ValueError, "orig must be a raised exception"));
    }
    exceptions::prepare_reraise(caught, outcomes)
}
