//! Starting the runtime, and the proof that a thread may use it.

use std::marker::PhantomData;
use std::sync::Once;

use pyerr_hooks::HOOKS;
use pyerr_report::printing;
use pyerr_runtime::lifecycle;
use pyerr_runtime::thread::{self, gil};

/// Proof that this thread holds the global lock. All that is made from it has its lifetime.
#[derive(Clone, Copy, Debug)]
pub struct Gil<'gil>(PhantomData<&'gil *mut ()>);

/// Runs `work` with the global lock held. Any thread may call this, and calls may nest.
///
/// The first call starts the runtime. As in CPython, that sets the C locale's `LC_CTYPE` from the
/// environment. It installs no signal handler.
pub fn with_gil<R>(work: impl for<'gil> FnOnce(Gil<'gil>) -> R) -> R {
    static START: Once = Once::new();
    START.call_once(|| {
        printing::read_environment();
        lifecycle::start(&HOOKS);
        gil::detach();
    });
    let _hold = Hold { was_held: gil::ensure().expect("out of memory") };
    work(Gil(PhantomData))
}

/// Gives the lock back, even after a panic.
struct Hold {
    was_held: bool,
}

impl Drop for Hold {
    fn drop(&mut self) {
        gil::release(thread::current(), self.was_held);
    }
}
