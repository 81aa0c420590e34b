//! Querying, taking and restoring the error indicator.

use pyerr_runtime::indicator::Triple;
use pyerr_runtime::prelude::*;

/// The class of the error that is set, or NULL.
#[export]
fn PyErr_Occurred() -> Option<Borrowed> {
    // Most calls find nothing, and that path should take no branch.
    if !indicator::is_set() {
        return None;
    }
    core::hint::cold_path();
    indicator::with_class(|class| class.as_object().borrowed())
}

/// Clears the error, if one is set.
#[export]
fn PyErr_Clear() {
    indicator::clear();
}

/// Whether an error is set that `pattern` catches: a class, or tuples of classes nested at will.
#[export]
fn PyErr_ExceptionMatches(pattern: Option<&Object>) -> bool {
    pattern.is_some_and(indicator::matches)
}

/// Whether `pattern` catches `given`, which is a class or an instance.
#[export]
fn PyErr_GivenExceptionMatches(given: Option<&Object>, pattern: Option<&Object>) -> bool {
    given.zip(pattern).is_some_and(|(given, pattern)| indicator::given_matches(given, pattern))
}

/// Clears the error and returns its instance, or NULL if none is set.
#[export]
fn PyErr_GetRaisedException() -> Option<Owned> {
    indicator::take()
}

/// Sets an instance as the error, with no chaining. NULL clears.
#[export]
fn PyErr_SetRaisedException(exception: Option<Stolen>) {
    indicator::restore(exception.map(Stolen::into_owned));
}

/// Clears the error and stores its class, instance and traceback. Each may be NULL.
#[export]
fn PyErr_Fetch(class: Out<Owned>, value: Out<Owned>, traceback: Out<Owned>) {
    let error = Triple::of(indicator::take());
    value.write_optional(error.value);
    class.write_optional(error.class);
    traceback.write_optional(error.traceback);
}

/// Sets the error from a class, a value and a traceback, with no chaining. A NULL class clears.
#[export(note = "Steals nothing when `class` is NULL.")]
fn PyErr_Restore(class: Option<Stolen>, value: Option<Stolen>, traceback: Option<Stolen>) {
    let [class, value, traceback] =
        [class, value, traceback].map(|part| part.map(Stolen::into_owned));
    indicator::restore_triple(Triple { class, value, traceback });
}

/// Makes `*value` an instance of `*class`. If that fails, the three describe the failure instead.
#[export]
fn PyErr_NormalizeException(class: InOut, value: InOut, traceback: InOut) {
    indicator::normalize(&class, &value, &traceback);
}
