//! Stopping the process at the program's request.

use std::io::Write;

use pyerr_runtime::prelude::*;
use pyerr_runtime::{lifecycle, thread};

/// Prints a message and the error that is set, and aborts. The macro of this name adds the caller's name.
#[export]
fn Py_FatalError(message: Option<&CStr>) -> ! {
    stop(None, message)
}

/// Prints a function's name, a message and the error that is set, and aborts.
#[export]
fn _Py_FatalErrorFunc(function: Option<&CStr>, message: Option<&CStr>) -> ! {
    stop(function, message)
}

fn say(parts: &[&[u8]]) {
    // A closed stderr must not prevent the abort.
    _ = parts.iter().try_for_each(|part| std::io::stderr().write_all(part));
}

pub(super) fn stop(function: Option<&CStr>, message: Option<&CStr>) -> ! {
    say(&[b"Fatal Python error: "]);
    if let Some(function) = function {
        say(&[function.to_bytes(), b": "]);
    }
    let stage = match lifecycle::stopped_by() {
        Some(state) => format!("finalizing (tstate={state:#018x})"),
        None if lifecycle::is_running() => "initialized".into(),
        None => "unknown".into(),
    };
    say(&[
        message.unwrap_or(c"<message not set>").to_bytes(),
        b"\nPython runtime state: ",
        stage.as_bytes(),
        b"\n",
    ]);

    let holds_gil = thread::try_current().is_some();
    if holds_gil && indicator::is_set() {
        pyerr_report::printing::write_unraisable(None, None);
    }
    say(&[b"\n"]);
    if thread::gil::own_state().is_some() {
        say_thread();
    }
    if holds_gil {
        lifecycle::flush_streams();
    }
    std::process::abort()
}

fn say_thread() {
    let mut name = [0_u8; 16];
    // SAFETY: the buffer has the length given.
    let thread = unsafe {
        libc::pthread_getname_np(libc::pthread_self(), name.as_mut_ptr().cast(), name.len());
        libc::pthread_self()
    };
    let name = CStr::from_bytes_until_nul(&name).unwrap_or_default().to_bytes();
    say(&[format!("Current thread {thread:#018x}").as_bytes()]);
    if versions::FATAL_ERRORS_NAME_THE_THREAD {
        say(&[b" [", name, b"]"]);
    }
    say(&[b" (most recent call first):\n"]);
    if !versions::THREADS_HAVE_A_BASE_FRAME {
        say(&[b"  <no Python frame>\n"]);
    }
}
