//! Starting and stopping the runtime.

use core::cell::RefCell;
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use crate::hooks::{self, Hooks};
use crate::prelude::*;
use crate::thread::{self, gil};
use crate::{
    exceptions, fatal, frames, gc, handle, memory, recursion, signals, strings, system, types,
    values,
};

pub type ExitCallback = unsafe extern "C" fn();
type CleanUp = fn();

const MOST_EXIT_CALLBACKS: usize = 32;

static IS_RUNNING: AtomicBool = AtomicBool::new(false);
/// The address of the state that began to stop the runtime, or zero.
static STOPPED_BY: AtomicUsize = AtomicUsize::new(0);
static AT_EXIT: Mutex<Vec<ExitCallback>> = Mutex::new(Vec::new());
static CLEAN_UPS: Global<RefCell<Vec<CleanUp>>> = Global::new(RefCell::new(Vec::new()));

pub fn is_running() -> bool {
    IS_RUNNING.load(Ordering::Acquire)
}

/// True from the start of [`stop`] until the next [`start`].
pub fn is_stopping() -> bool {
    stopped_by().is_some()
}

pub fn stopped_by() -> Option<usize> {
    Some(STOPPED_BY.load(Ordering::Acquire)).filter(|&address| address != 0)
}

pub fn has_started() -> bool {
    is_running() || is_stopping()
}

fn builtin_types() -> impl Iterator<Item = &'static Type> {
    let own = [
        types::TYPES,
        strings::TYPES,
        values::TYPES,
        crate::weak::TYPES,
        exceptions::TYPES,
        frames::TYPES,
        system::TYPES,
    ];
    own.into_iter().chain(hooks::get().types.iter().copied()).flatten().copied()
}

/// Gives the calling thread a state and the GIL. All that can wait is made on first use.
pub fn start(hooks: &'static Hooks) {
    let out_of_memory = || fatal::misuse("Py_Initialize", format_args!("out of memory"));
    STOPPED_BY.store(0, Ordering::Release);
    // SAFETY: the name is terminated.
    unsafe { libc::setlocale(libc::LC_CTYPE, c"".as_ptr()) };
    hooks::install(hooks);
    signals::start();
    memory::start();
    let Some(state) = gil::new_state() else { out_of_memory() };
    gil::attach(state);
    gc::reset();
    recursion::reset();
    if builtin_types().try_for_each(types::prepare_builtin).is_err() {
        out_of_memory();
    }
    IS_RUNNING.store(true, Ordering::Release);
    system::start();
}

/// Asks that `clean_up` run once, late in the next [`stop`], to reset state that is not a `Root`.
pub fn on_stop(clean_up: fn()) {
    CLEAN_UPS.borrow_mut().push(clean_up);
}

/// Frees all that the runtime holds. Returns whether the standard streams could be flushed.
pub fn stop() -> bool {
    let state = thread::current();
    if indicator::is_set() {
        hooks::report_unraisable(|| text!("Exception ignored on threading shutdown"));
    }
    while signals::pending_calls::are_waiting() {
        if signals::pending_calls::make().is_err() {
            hooks::report_unraisable(|| text!("Exception ignored in a pending call"));
        }
    }
    STOPPED_BY.store(state.as_ptr().addr(), Ordering::Release);
    IS_RUNNING.store(false, Ordering::Release);
    gil::delete_other_states(state);

    let mut was_flushed = system::flush_standard_streams();
    signals::stop();
    gc::collect();
    system::release_modules();
    gc::collect_at_exit();
    was_flushed &= system::flush_standard_streams();

    shut_down();
    run_exit_callbacks();
    // What outlives a run, such as the dict of a static type, may have interned keys.
    if !gc::has_survivors() {
        strings::stop();
    }
    was_flushed
}

/// Frees what [`stop`] had to keep for another run, once there can be none.
pub fn unload() {
    if !is_stopping() || !gil::is_shut_down() {
        return;
    }
    if !gc::has_survivors() && !types::has_static_types() {
        return;
    }
    let Some(state) = gil::new_state() else { return };
    STOPPED_BY.store(state.as_ptr().addr(), Ordering::Release);
    gil::attach(state);
    types::release_static_types();
    // Collecting runs code of the program's, which does not expect that so late.
    if memory::is_being_checked() {
        shut_down()
    } else {
        gil::shut_down()
    }
    types::release_member_tables();
    strings::stop();
}

fn shut_down() {
    release_everything();
    builtin_types().for_each(types::release_builtin);
    release_everything();
    gil::shut_down();
}

/// Asks for a call at the very end of the next [`stop`]. Returns false if too many are waiting.
pub fn at_exit(callback: ExitCallback) -> bool {
    let mut callbacks = AT_EXIT.lock().unwrap_or_else(PoisonError::into_inner);
    let has_room = callbacks.len() < MOST_EXIT_CALLBACKS;
    if has_room {
        callbacks.push(callback);
    }
    has_room
}

fn run_exit_callbacks() {
    let callbacks = core::mem::take(&mut *AT_EXIT.lock().unwrap_or_else(PoisonError::into_inner));
    // SAFETY: whoever registered a callback vouches for it. Flushing NULL flushes every C stream.
    unsafe {
        callbacks.into_iter().rev().for_each(|callback| callback());
        libc::fflush(core::ptr::null_mut());
    }
}

/// Repeats until nothing is left, as a deallocator may bring back what was already released.
fn release_everything() {
    loop {
        thread::current().clear();
        exceptions::clear_shared_memory_error();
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
    signals::start();
    gil::delete_other_states(thread::current());
}

/// Stops the runtime and ends the process, with status 120 if the streams could not be flushed.
pub fn exit(status: c_int) -> ! {
    let status = if !is_running() || stop() { status } else { 120 };
    std::process::exit(status)
}

/// Writes out what the standard streams still hold, before an abort.
pub fn flush_streams() {
    system::flush_standard_streams();
}
