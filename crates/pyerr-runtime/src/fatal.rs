//! Stopping the process, for the misuses that libpython answers with a crash.

use core::fmt::Arguments;
use std::io::Write;

pub use crate::call_stack::function_called;

/// Says which rule a call to `function` broke, and aborts.
#[cold]
#[inline(never)]
pub fn misuse(function: &str, rule: Arguments<'_>) -> ! {
    crate::watch::tell(|watcher| watcher.misused(function, rule));
    // A closed stderr must not prevent the abort.
    let _ = writeln!(std::io::stderr(), "pyerr: fatal error: {function}: {rule}");
    std::process::abort()
}

#[cold]
#[inline(never)]
pub fn null_argument(function: &str, argument: &str) -> ! {
    misuse(function, format_args!("`{argument}` must not be NULL"))
}

/// Stops the process if an argument that an export takes as a raw pointer is NULL.
#[inline(always)]
pub fn forbid_null<T>(pointer: *const T, argument: &str) {
    if pointer.is_null() {
        null_argument(function_called().unwrap_or("a Python API function"), argument);
    }
}
