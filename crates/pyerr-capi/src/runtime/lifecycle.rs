//! Starting and stopping.

use pyerr_report::{printing, source, warnings};
use pyerr_runtime::hooks::{Hooks, NativeModule};
use pyerr_runtime::lifecycle;
use pyerr_runtime::prelude::*;

static HOOKS: Hooks = Hooks {
    warn: warnings::warn,
    write_unraisable: printing::write_unraisable,
    program_text: source::program_text,
    add_sys_hooks: printing::add_sys_hooks,
    modules: &[
        NativeModule { name: "traceback", create: printing::create_traceback_module },
        NativeModule { name: "warnings", create: warnings::create_module },
    ],
    types: &[printing::TYPES, warnings::TYPES],
};

/// Starts the library and gives this thread the GIL. A second call does nothing.
#[export]
fn Py_Initialize() {
    if !lifecycle::is_running() {
        lifecycle::start(&HOOKS);
    }
}

/// Frees all that the library holds. Returns -1 if the standard streams could not be flushed.
#[export]
fn Py_FinalizeEx() -> c_int {
    if !lifecycle::is_running() || lifecycle::stop() { 0 } else { -1 }
}
