//! Printing and clearing errors.

use pyerr_report::printing;
use pyerr_runtime::prelude::*;
use pyerr_runtime::{hooks, strings};

/// As `PyErr_PrintEx(1)`.
#[export]
fn PyErr_Print() {
    printing::print_pending(true);
}

/// Hands the error to `sys.excepthook` and clears it. SystemExit ends the process instead.
/// If `set_sys_last_vars` is not zero, `sys.last_exc` keeps the exception.
#[export]
fn PyErr_PrintEx(set_sys_last_vars: bool) {
    printing::print_pending(set_sys_last_vars);
}

/// Prints an exception to `sys.stderr`, with its traceback, chain and notes.
#[export]
fn PyErr_DisplayException(exception: &Object) {
    printing::display(exception, None);
}

/// As `PyErr_DisplayException`, after giving `traceback` to an exception that has none.
#[export]
fn PyErr_Display(_unused: Option<&Object>, exception: &Object, traceback: Option<&Object>) {
    printing::display(exception, traceback);
}

/// Hands the error to `sys.unraisablehook` and clears it. `culprit` says where it arose.
#[export]
fn PyErr_WriteUnraisable(culprit: Option<&Object>) {
    printing::write_unraisable(None, culprit);
}

/// As `PyErr_WriteUnraisable`, under a heading formatted as by `PyUnicode_FromFormat`.
#[export]
unsafe fn PyErr_FormatUnraisable(format: Option<&CStr>, arguments: Variadic) {
    let Some(format) = format.filter(|_| indicator::is_set()) else {
        return printing::write_unraisable(None, None);
    };
    hooks::report_unraisable(|| {
        let mut heading = Text::new();
        // SAFETY: the caller passes the arguments that the format names.
        unsafe { strings::write_c_format(&mut heading, format, arguments) }?;
        heading.finish()
    });
}
