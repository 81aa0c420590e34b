//! The ways a run ends: by exit, by a signal, or by a misuse that stops the library.

use core::ffi::{c_int, c_void};
use core::fmt::Arguments;
use core::ptr::null_mut;
use std::sync::OnceLock;

use pyerr_records::{HANG_SIGNAL, Kind, Record};
use pyerr_runtime::{lifecycle, thread};

use crate::objects::audit::{self, Bailout};
use crate::report::{self, Report};
use crate::trail::{self, Inside};
use crate::{errors, injection, places};

const SIGNAL_STACK_SIZE: usize = 256 << 10;
/// A fault below this address comes from following NULL.
const NULL_PAGE: usize = 4096;
/// What the checked library fills new blocks with.
const UNWRITTEN: i64 = 0xCDCD_CDCD_CDCD_CDCD_u64.cast_signed();

/// The process that made the first API call.
static PROCESS: OnceLock<u32> = OnceLock::new();

/// Arranges for the last checks. Until a program uses the API, the library leaves it alone.
pub fn prepare() {
    unsafe extern "C" {
        fn on_exit(handler: extern "C" fn(c_int, *mut c_void), argument: *mut c_void) -> c_int;
    }
    PROCESS.get_or_init(|| {
        report::send(&Record::Started);
        // SAFETY: the handlers have the signatures that their flags imply, and the stack is never freed.
        unsafe {
            on_exit(exiting, null_mut());
            let stack = libc::stack_t {
                ss_sp: libc::malloc(SIGNAL_STACK_SIZE),
                ss_flags: 0,
                ss_size: SIGNAL_STACK_SIZE,
            };
            libc::sigaltstack(&raw const stack, null_mut());
            let mut action: libc::sigaction = core::mem::zeroed();
            action.sa_sigaction = signalled as *const () as usize;
            action.sa_flags = libc::SA_SIGINFO | libc::SA_ONSTACK | libc::SA_RESETHAND;
            for signal in [
                libc::SIGSEGV,
                libc::SIGBUS,
                libc::SIGILL,
                libc::SIGFPE,
                libc::SIGABRT,
                HANG_SIGNAL,
            ] {
                libc::sigaction(signal, &raw const action, null_mut());
            }
        }
        std::process::id()
    });
}

extern "C" fn exiting(status: c_int, _: *mut c_void) {
    // The child of a fork has its parent's objects, and no duty to release them.
    if PROCESS.get() != Some(&std::process::id()) {
        return;
    }
    // Without the GIL, other threads may be changing the objects.
    let is_alone =
        || std::fs::read_dir("/proc/self/task").is_ok_and(|threads| threads.count() == 1);
    let is_checkable = match lifecycle::is_running() {
        true => thread::try_current().is_some() || is_alone(),
        false => !audit::is_up_to_date(),
    };
    if is_checkable {
        errors::check_none_is_left(None);
        let (trail, exit) = (trail::get(), places::here());
        let is_bailing_out = match trail.inside {
            Inside::Nothing => status != 0,
            Inside::Call(call) if call.function == "Py_Exit" => status != 0,
            Inside::Call(_) | Inside::Callback(_) => true,
        };
        let error =
            injection::first_failed().or(trail.last_raise.map(|raise| raise.event)).unwrap_or(exit);
        audit::run(is_bailing_out.then_some(&Bailout { error, exit }));
    }
    report::send(&Record::Finished);
}

extern "C" fn signalled(signal: c_int, details: &libc::siginfo_t, context: &libc::ucontext_t) {
    let place = places::interrupted();
    let report = if signal == HANG_SIGNAL {
        Report::new(Kind::Hang, "the program does not finish")
            .at(place, "it was here when time ran out")
            .help("leave a loop when a call in it fails, and release locks on error paths; if the program is only slow, raise --timeout")
    } else {
        // SAFETY: the field is plain data, whatever the signal.
        let address = unsafe { details.si_addr() }.addr();
        let is_wild = details.si_code == libc::SI_KERNEL;
        let (what, help) = match signal {
            libc::SIGSEGV | libc::SIGBUS
                if is_wild && context.uc_mcontext.gregs.contains(&UNWRITTEN) =>
            {
                (
                    "follows a pointer that was never set",
                    "set every field of a new object before the first call that can fail",
                )
            }
            libc::SIGSEGV if address < NULL_PAGE && !is_wild => (
                "follows a NULL pointer",
                "check the result of each call that can fail before using it; Py_XDECREF accepts NULL",
            ),
            libc::SIGSEGV | libc::SIGBUS => (
                "touches memory that it does not have",
                "run it under a debugger to see the pointer",
            ),
            libc::SIGABRT => (
                "aborts",
                "return an error instead, if the failure is one that a caller could handle",
            ),
            _ => {
                ("runs an instruction that traps", "run it under a debugger to see the instruction")
            }
        };
        Report::new(
            Kind::Crash,
            format!("the program {what} ({})", pyerr_records::signal_name(signal)),
        )
        .at(place, "it crashes here")
        .at(trail::get().failed, "{} failed here")
        .help(help)
    };
    report.send();
    report::finish_now()
}

pub fn misused(function: &str, rule: Arguments<'_>) -> ! {
    let (event, rule) = (trail::now(), rule.to_string());
    if let Some(parameter) =
        rule.strip_prefix('`').and_then(|rest| rest.strip_suffix("` must not be NULL"))
    {
        errors::results::null_argument(event, parameter).stop()
    }
    let kind = if thread::try_current().is_none() && rule.contains("GIL") {
        Kind::NoGil
    } else {
        Kind::Misuse
    };
    Report::new(kind, format!("{function} is misused: {rule}"))
        .at(event, "libpython would crash here, or do something undefined")
        .help("see the function's contract in docs/api.md")
        .stop()
}
