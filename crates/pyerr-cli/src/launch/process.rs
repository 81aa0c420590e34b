//! Waiting for a child, and ending it when it runs too long or the user interrupts.

use std::io;
use std::process::{Child, ExitStatus};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use pyerr_records::HANG_SIGNAL;

const POLL_INTERVAL: Duration = Duration::from_millis(20);
/// How long a program has to say where it hangs, or to act on an interrupt.
const GRACE: Duration = Duration::from_secs(2);

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Lets the command outlive Ctrl-C, to end its children and report what it has found.
pub fn catch_interrupts() {
    extern "C" fn note(_: libc::c_int) {
        IS_INTERRUPTED.store(true, Ordering::Relaxed);
    }
    for signal in [libc::SIGINT, libc::SIGTERM, libc::SIGHUP] {
        // SAFETY: the handler only stores to an atomic. A signal that was ignored stays so.
        unsafe {
            if libc::signal(signal, note as *const () as usize) == libc::SIG_IGN {
                libc::signal(signal, libc::SIG_IGN);
            }
        }
    }
}

pub fn is_interrupted() -> bool {
    IS_INTERRUPTED.load(Ordering::Relaxed)
}

/// Returns the child's status, and whether it ran out of time. A group that it leads ends with it.
pub fn wait(
    mut child: Child,
    leads_group: bool,
    timeout: Option<Duration>,
) -> io::Result<(ExitStatus, bool)> {
    let id = child.id();
    let target = if leads_group { -id.cast_signed() } else { id.cast_signed() };
    // SAFETY: the child is not reaped before the last signal, so the id cannot be another process's.
    let signal = |signal| _ = unsafe { libc::kill(target, signal) };
    let (ended, end) = mpsc::channel();
    let has_timed_out = thread::scope(|scope| {
        let watchdog = scope.spawn(move || watch(&end, timeout, signal));
        // SAFETY: the call fills in the struct, and leaves the child to be reaped below.
        unsafe {
            let mut details = core::mem::zeroed();
            while libc::waitid(libc::P_PID, id, &raw mut details, libc::WEXITED | libc::WNOWAIT)
                != 0
                && io::Error::last_os_error().kind() == io::ErrorKind::Interrupted
            {}
        }
        drop(ended);
        watchdog.join().unwrap_or(false)
    });
    signal(libc::SIGKILL);
    Ok((child.wait()?, has_timed_out))
}

/// Returns whether time ran out before `end` was closed.
fn watch(end: &Receiver<()>, timeout: Option<Duration>, signal: impl Fn(i32)) -> bool {
    let started = Instant::now();
    let is_running_after = |time| end.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
    while is_running_after(POLL_INTERVAL) {
        let is_late = timeout.is_some_and(|timeout| started.elapsed() > timeout);
        if is_late || is_interrupted() {
            if is_late {
                signal(HANG_SIGNAL);
            }
            if is_running_after(GRACE) {
                signal(libc::SIGKILL);
            }
            return is_late;
        }
    }
    false
}
