//! The two locks of the C API. Neither needs the GIL.

use core::cell::UnsafeCell;
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::time::Duration;
use std::sync::{Condvar, Mutex, PoisonError};

use pyerr_runtime::abi::PyLockStatus;
use pyerr_runtime::errno;
use pyerr_runtime::prelude::*;
use pyerr_runtime::thread::{self, gil};

const LOCKED: u8 = 1;
/// Makes the inline unlock of CPython's header fail, and so call the library.
const HAS_WAITERS: u8 = 2;

/// A byte is too small for a futex, so the waiters of all mutexes share one queue.
static QUEUE: Mutex<()> = Mutex::new(());
static WAKE_UP: Condvar = Condvar::new();

/// A `PyMutex`.
#[repr(transparent)]
pub struct ByteMutex(AtomicU8);

impl ByteMutex {
    /// Gives up the GIL while it waits, since the holder may need that to finish.
    pub fn lock(&self) {
        if self.0.fetch_or(LOCKED, Acquire) & LOCKED == 0 {
            return;
        }
        let state = thread::try_current().and_then(|_| gil::detach());
        let queue = QUEUE.lock().unwrap_or_else(PoisonError::into_inner);
        drop(WAKE_UP.wait_while(queue, |()| self.0.swap(LOCKED | HAS_WAITERS, Acquire) != 0));
        if let Some(state) = state {
            gil::attach(state);
        }
    }

    /// Says whether it was locked.
    pub fn unlock(&self) -> bool {
        let before = self.0.swap(0, Release);
        if before & HAS_WAITERS != 0 {
            let _queue = QUEUE.lock();
            WAKE_UP.notify_all();
        }
        before & LOCKED != 0
    }

    pub fn is_locked(&self) -> bool {
        self.0.load(Relaxed) & LOCKED != 0
    }
}

unsafe extern "C" {
    fn sem_clockwait(
        semaphore: *mut libc::sem_t,
        clock: libc::clockid_t,
        deadline: *const libc::timespec,
    ) -> c_int;
}

/// A `PyThread_type_lock`: any thread may release it, and a signal may end a wait for it.
pub struct Semaphore(UnsafeCell<libc::sem_t>);

impl Semaphore {
    pub fn new() -> Box<Self> {
        // SAFETY: the semaphore is set up where it will stay.
        unsafe {
            let this = Box::new(Self(core::mem::zeroed()));
            libc::sem_init(this.0.get(), 0, 1);
            this
        }
    }

    /// With no `patience` it waits for ever.
    pub fn acquire(&self, patience: Option<Duration>, is_interruptible: bool) -> PyLockStatus {
        let deadline = patience.filter(|patience| !patience.is_zero()).map(deadline_after);
        loop {
            // SAFETY: the semaphore is set up.
            let status = unsafe {
                match (patience, &deadline) {
                    (_, Some(end)) => sem_clockwait(self.0.get(), libc::CLOCK_MONOTONIC, end),
                    (Some(_), None) => libc::sem_trywait(self.0.get()),
                    (None, None) => libc::sem_wait(self.0.get()),
                }
            };
            match (status, errno::get()) {
                (0, _) => return abi::PY_LOCK_ACQUIRED,
                (_, libc::EINTR) if is_interruptible => return abi::PY_LOCK_INTR,
                (_, libc::EINTR) => {}
                _ => return abi::PY_LOCK_FAILURE,
            }
        }
    }

    pub fn release(&self) {
        // SAFETY: the semaphore is set up.
        unsafe { libc::sem_post(self.0.get()) };
    }
}

fn deadline_after(patience: Duration) -> libc::timespec {
    let mut now = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the time is written to a local.
    unsafe { libc::clock_gettime(libc::CLOCK_MONOTONIC, &raw mut now) };
    let end = Duration::new(now.tv_sec.cast_unsigned(), now.tv_nsec as u32) + patience;
    libc::timespec { tv_sec: end.as_secs().cast_signed(), tv_nsec: end.subsec_nanos().into() }
}
