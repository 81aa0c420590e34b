//! What the process does when a signal arrives.

use core::mem::zeroed;
use core::ptr;
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicBool, AtomicU64};

use libc::{SIG_DFL, SIG_ERR, SIG_IGN, SIGINT, sighandler_t};

use super::{HIGHEST_SIGNAL, bit};
use crate::prelude::*;

/// The signals that can be simulated: all but those found ignored or at their default at start-up.
pub(super) static IS_WATCHED: AtomicU64 = AtomicU64::new(u64::MAX);
/// Whether the handler of SIGINT is ours.
pub(super) static RAISES_INTERRUPT: AtomicBool = AtomicBool::new(false);

/// Takes SIGINT unless the program has its own plans for it, and makes broken pipes plain errors.
pub fn install_handlers() {
    set_handler(libc::SIGPIPE, SIG_IGN);
    set_handler(libc::SIGXFSZ, SIG_IGN);
    if current_handler(SIGINT) == SIG_DFL {
        RAISES_INTERRUPT.store(true, Relaxed);
        set_handler(SIGINT, on_signal as *const () as sighandler_t);
    }
    let handled = (1..=HIGHEST_SIGNAL)
        .filter(|&signal| !matches!(current_handler(signal), SIG_DFL | SIG_IGN));
    IS_WATCHED.store(handled.map(bit).sum(), Relaxed);
}

pub(super) fn remove_handlers() {
    if RAISES_INTERRUPT.swap(false, Relaxed) {
        set_handler(SIGINT, SIG_DFL);
    }
    IS_WATCHED.store(u64::MAX, Relaxed);
}

extern "C" fn on_signal(signal: c_int) {
    crate::errno::preserving(|| super::note(signal));
}

/// `SIG_ERR` if there is no such signal.
pub fn current_handler(signal: c_int) -> sighandler_t {
    exchange(signal, ptr::null())
}

/// Returns the previous handler, or `SIG_ERR`. System calls are interrupted, not restarted.
pub fn set_handler(signal: c_int, handler: sighandler_t) -> sighandler_t {
    // SAFETY: all zeroes is an action with an empty mask.
    let action = libc::sigaction {
        sa_sigaction: handler,
        sa_flags: libc::SA_ONSTACK,
        ..unsafe { zeroed() }
    };
    exchange(signal, &raw const action)
}

fn exchange(signal: c_int, action: *const libc::sigaction) -> sighandler_t {
    // SAFETY: `action` is NULL or valid, and all zeroes is a valid place for the old one.
    unsafe {
        let mut previous: libc::sigaction = zeroed();
        if libc::sigaction(signal, action, &raw mut previous) == 0 {
            previous.sa_sigaction
        } else {
            SIG_ERR
        }
    }
}
