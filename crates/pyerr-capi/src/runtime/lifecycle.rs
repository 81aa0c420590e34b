//! Starting and stopping.

use pyerr_hooks::HOOKS;
use pyerr_report::printing;
use pyerr_runtime::prelude::*;
use pyerr_runtime::thread::gil;
use pyerr_runtime::{capture, lifecycle, signals};

fn initialize(installs_signal_handlers: bool) {
    if !lifecycle::is_running() {
        printing::read_environment();
        lifecycle::start(&HOOKS);
        if installs_signal_handlers {
            signals::install_handlers();
        }
    }
}

fn finalize() -> c_int {
    if !lifecycle::is_running() || lifecycle::stop() { 0 } else { -1 }
}

/// The loader calls this before any export can run.
#[used]
#[unsafe(link_section = ".init_array")]
static ON_LOAD: extern "C" fn() = {
    extern "C" fn load() {
        capture::refuse();
    }
    load
};

/// The loader calls this as the process exits, or at `dlclose`.
#[used]
#[unsafe(link_section = ".fini_array")]
static ON_UNLOAD: extern "C" fn() = {
    extern "C" fn unload() {
        lifecycle::unload();
    }
    unload
};

/// Starts the library and gives this thread the GIL. A second call does nothing.
#[export]
fn Py_Initialize() {
    initialize(true);
}

/// As `Py_Initialize`, but signals are left alone if the argument is 0.
#[export]
fn Py_InitializeEx(installs_signal_handlers: bool) {
    initialize(installs_signal_handlers);
}

/// Whether the library is running.
#[export]
fn Py_IsInitialized() -> bool {
    lifecycle::is_running()
}

/// Whether the library is stopping, or has stopped.
#[export]
fn Py_IsFinalizing() -> bool {
    lifecycle::is_stopping()
}

/// Frees all that the library holds. Returns -1 if the standard streams could not be flushed.
#[export]
fn Py_FinalizeEx() -> c_int {
    finalize()
}

/// As `Py_FinalizeEx`, with no result.
#[export]
fn Py_Finalize() {
    finalize();
}

/// Finalizes and exits: with `status`, or 120 if the standard streams could not be flushed.
#[export]
fn Py_Exit(status: c_int) -> ! {
    lifecycle::exit(status)
}

/// Registers a call for the end of `Py_FinalizeEx`. Returns -1, setting no error, if 32 are waiting.
#[export]
fn Py_AtExit(callback: Option<unsafe extern "C" fn()>) -> c_int {
    if callback.is_some_and(lifecycle::at_exit) { 0 } else { -1 }
}

/// Call before `fork`, with the GIL.
#[export]
fn PyOS_BeforeFork() {
    gil::before_fork();
}

/// Call in the parent after `fork`, whether or not it worked.
#[export]
fn PyOS_AfterFork_Parent() {
    gil::after_fork();
}

/// Call in the child after `fork`: forgets the other threads, and any signal not yet handled.
#[export]
fn PyOS_AfterFork_Child() {
    gil::after_fork();
    lifecycle::after_fork_in_child();
}

/// The version of CPython whose ABI this is, as `PY_VERSION_HEX` gives it.
#[unsafe(export_name = "Py_Version")]
pub static VERSION: c_ulong = abi::PY_VERSION_HEX as c_ulong;

/// The version of CPython whose ABI this is, followed by pyerr's own.
#[export]
fn Py_GetVersion() -> *const c_char {
    const SUFFIX: &[u8] = concat!(" (pyerr ", env!("CARGO_PKG_VERSION"), ")\0").as_bytes();
    const PREFIX: &[u8] = abi::PY_VERSION.as_bytes();
    static TEXT: [u8; PREFIX.len() + SUFFIX.len()] = {
        let mut text = [0; _];
        let (prefix, suffix) = text.split_at_mut(PREFIX.len());
        prefix.copy_from_slice(PREFIX);
        suffix.copy_from_slice(SUFFIX);
        text
    };
    TEXT.as_ptr().cast()
}

/// The name of the operating system, as in `sys.platform`.
#[export]
fn Py_GetPlatform() -> *const c_char {
    c"linux".as_ptr()
}
