//! The exception being handled, which becomes the context of the next one raised.

use pyerr_runtime::indicator::Triple;
use pyerr_runtime::prelude::*;

/// The exception being handled, or NULL.
#[export]
fn PyErr_GetHandledException() -> Option<Owned> {
    indicator::handled()
}

/// Sets the exception being handled. NULL or `None` clears it.
#[export]
fn PyErr_SetHandledException(exception: Option<&Object>) {
    indicator::set_handled(exception.map(Object::owned));
}

/// Stores the class, instance and traceback of the exception being handled.
#[export]
fn PyErr_GetExcInfo(class: Out<Owned>, value: Out<Owned>, traceback: Out<Owned>) {
    let handled = Triple::of(indicator::handled());
    class.write(handled.class.unwrap_or_else(none));
    value.write_optional(handled.value);
    traceback.write(handled.traceback.unwrap_or_else(none));
}

/// Sets the exception being handled to `value`. The class and traceback are only released.
#[export]
fn PyErr_SetExcInfo(class: Option<Stolen>, value: Option<Stolen>, traceback: Option<Stolen>) {
    indicator::set_handled(value.map(Stolen::into_owned));
    drop((class, traceback));
}
