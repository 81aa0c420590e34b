//! Signals: noted at any moment, and raised as exceptions at the main thread's next check.

mod handlers;
pub mod pending_calls;

use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicI32, AtomicU64};

pub use handlers::{current_handler, install_handlers, set_handler};

use self::handlers::{IS_WATCHED, RAISES_INTERRUPT};
use crate::prelude::*;
use crate::{exceptions, gc, hooks};

const HIGHEST_SIGNAL: c_int = 64;

/// The signals that arrived since the last check, a bit each.
static NOTED: AtomicU64 = AtomicU64::new(0);
static WAKEUP_FD: AtomicI32 = AtomicI32::new(-1);
static MAIN_THREAD: AtomicU64 = AtomicU64::new(0);

const fn bit(signal: c_int) -> u64 {
    1 << (signal - 1)
}

/// Makes the calling thread the one that handles signals: at start-up, and in the child of a fork.
pub(crate) fn start() {
    // SAFETY: always safe to call.
    MAIN_THREAD.store(unsafe { libc::pthread_self() }, Relaxed);
    NOTED.store(0, Relaxed);
}

pub(crate) fn stop() {
    handlers::remove_handlers();
    NOTED.store(0, Relaxed);
}

fn is_main_thread() -> bool {
    // SAFETY: always safe to call.
    MAIN_THREAD.load(Relaxed) == unsafe { libc::pthread_self() }
}

/// Acts as if a signal had arrived. Returns false for a number that is no signal's.
/// Async-signal-safe, and needs no GIL.
pub fn simulate(signal: c_int) -> bool {
    let is_signal = (1..=HIGHEST_SIGNAL).contains(&signal);
    if is_signal && IS_WATCHED.load(Relaxed) & bit(signal) != 0 {
        note(signal);
    }
    is_signal
}

fn note(signal: c_int) {
    NOTED.fetch_or(bit(signal), Release);
    let (descriptor, byte) = (WAKEUP_FD.load(Relaxed), signal as u8);
    // SAFETY: writes one byte of a local.
    if descriptor >= 0 && unsafe { libc::write(descriptor, (&raw const byte).cast(), 1) } < 0 {
        pending_calls::add(
            report_failed_wakeup,
            core::ptr::without_provenance_mut(crate::errno::get() as usize),
        );
    }
}

extern "C" fn report_failed_wakeup(errno: *mut c_void) -> c_int {
    indicator::preserving(|| {
        _ = exceptions::raise_errno(&exc::OSError, errno.addr() as c_int, None, None);
        hooks::report_unraisable(|| {
            text!("Exception ignored {} to write to the signal wakeup fd", wording::WHILE_TRYING)
        });
    });
    0
}

/// Returns the previous descriptor. A negative one turns the writing off.
pub fn set_wakeup_fd(descriptor: c_int) -> c_int {
    WAKEUP_FD.swap(descriptor.max(-1), Relaxed)
}

/// Raises for any signal that has arrived, and runs the cycle collector if it is due.
#[inline]
pub fn check() -> PyResult<()> {
    if is_quiet() { Ok(()) } else { check_slowly() }
}

/// Whether [`check`] has nothing to do.
#[inline(always)]
pub fn is_quiet() -> bool {
    NOTED.load(Relaxed) == 0 && !gc::is_due()
}

#[cold]
#[inline(never)]
fn check_slowly() -> PyResult<()> {
    gc::collect_if_due();
    handle_noted()
}

fn handle_noted() -> PyResult<()> {
    for signal in (1..=HIGHEST_SIGNAL).filter(|&signal| take_noted(signal)) {
        if signal == libc::SIGINT && RAISES_INTERRUPT.load(Relaxed) {
            return Err(indicator::set_none(&exc::KeyboardInterrupt));
        }
        _ = raise!(OSError, "Signal {} ignored due to race condition", signal);
        match wording::OF_3_14 {
            true => {
                hooks::report_unraisable(|| text!("Exception ignored while calling signal handler"))
            }
            false => (hooks::get().write_unraisable)(None, None),
        }
    }
    Ok(())
}

/// Forgets a signal, and says whether it had arrived. Only the main thread can.
pub fn take_noted(signal: c_int) -> bool {
    NOTED.load(Relaxed) & bit(signal) != 0
        && is_main_thread()
        && NOTED.fetch_and(!bit(signal), Acquire) & bit(signal) != 0
}
