//! Starting and stopping the runtime.

use core::cell::RefCell;
use core::sync::atomic::{AtomicBool, Ordering};

use crate::hooks::{self, Hooks};
use crate::prelude::*;
use crate::thread::{self, gil};
use crate::{
    exceptions, fatal, frames, gc, handle, memory, recursion, strings, system, types, values,
};

static IS_RUNNING: AtomicBool = AtomicBool::new(false);
static IS_STOPPING: AtomicBool = AtomicBool::new(false);
static CLEAN_UPS: Global<RefCell<Vec<fn()>>> = Global::new(RefCell::new(Vec::new()));

pub fn is_running() -> bool {
    IS_RUNNING.load(Ordering::Acquire)
}

/// True from the start of [`stop`] until the next [`start`].
pub fn is_stopping() -> bool {
    IS_STOPPING.load(Ordering::Acquire)
}

fn builtin_types() -> impl Iterator<Item = &'static Type> {
    let own = [
        types::TYPES,
        strings::TYPES,
        values::TYPES,
        exceptions::TYPES,
        frames::TYPES,
        system::TYPES,
    ];
    own.into_iter().chain(hooks::get().types.iter().copied()).flatten().copied()
}

/// Gives the calling thread a state and the GIL. All that can wait is made on first use.
pub fn start(hooks: &'static Hooks) {
    let out_of_memory = || fatal::misuse("Py_Initialize", format_args!("out of memory"));
    hooks::install(hooks);
    memory::start();
    gil::attach(gil::new_state().unwrap_or_else(|| out_of_memory()));
    gc::reset();
    recursion::reset();
    if builtin_types().try_for_each(types::prepare_builtin).is_err() {
        out_of_memory();
    }
    IS_STOPPING.store(false, Ordering::Release);
    IS_RUNNING.store(true, Ordering::Release);
}

/// Asks that `clean_up` run once, late in the next [`stop`], to reset state that is not a `Root`.
pub fn on_stop(clean_up: fn()) {
    CLEAN_UPS.borrow_mut().push(clean_up);
}

/// Frees all that the runtime holds. Returns whether the standard streams could be flushed.
pub fn stop() -> bool {
    let state = thread::current();
    IS_STOPPING.store(true, Ordering::Release);
    IS_RUNNING.store(false, Ordering::Release);
    gil::delete_other_states(state);

    let mut was_flushed = system::flush_standard_streams();
    gc::collect();
    system::release_modules();
    gc::collect_at_exit();
    was_flushed &= system::flush_standard_streams();

    release_everything();
    builtin_types().for_each(types::release_builtin);
    release_everything();
    gil::shut_down();
    strings::stop();
    was_flushed
}

/// Repeats until nothing is left, as a deallocator may bring back what was already released.
fn release_everything() {
    loop {
        thread::current().clear();
        let had_roots = handle::clear_roots();
        gc::collect_at_exit();
        let clean_ups = CLEAN_UPS.take();
        if !had_roots && clean_ups.is_empty() {
            return;
        }
        clean_ups.into_iter().rev().for_each(|clean_up| clean_up());
    }
}

/// In the child of a fork, forgets the threads that did not come along.
pub fn after_fork_in_child() {
    gil::delete_other_states(thread::current());
}

/// Stops the runtime and ends the process, with status 120 if the streams could not be flushed.
pub fn exit(status: c_int) -> ! {
    let status = if !is_running() || stop() { status } else { 120 };
    std::process::exit(status)
}
