//! The checks that the checked build of libpyerr makes, behind `pyerr check` and `pyerr sweep`.
//!
//! The runtime's `watch` module reports each API call and each change to a reference count. This
//! crate turns them into findings, and makes calls fail on request.
//!
//! **Invariant:** no lock of this crate is held while foreign code runs or a count changes.

mod calls;
mod endings;
mod errors;
mod injection;
mod objects;
mod places;
mod report;
mod roles;
mod script;
mod trail;

use core::fmt::Arguments;
use std::sync::{Mutex, MutexGuard, PoisonError};

use pyerr_runtime::prelude::*;
use pyerr_runtime::watch::{Call, Watcher};

struct Checker;

#[unsafe(export_name = "pyerr_watcher")]
static WATCHER: &dyn Watcher = &Checker;

impl Watcher for Checker {
    fn call(&self, call: &Call<'_>, run: &mut dyn FnMut() -> usize) -> usize {
        calls::watch_export(call, run)
    }

    fn call_back(&self, function: usize, arguments: &[&Object], run: &mut dyn FnMut()) {
        calls::watch_callback(function, arguments, run);
    }

    fn breached(&self, callable: &Object, has_result: bool) {
        errors::results::breached(callable, has_result);
    }

    fn initialized(&self, function: usize, has_succeeded: bool) {
        errors::results::initialized(function, has_succeeded);
    }

    fn misused(&self, function: &str, rule: Arguments<'_>) {
        endings::misused(function, rule);
    }

    fn born(&self, object: &Object) {
        objects::ledger::born(object);
    }

    fn counted(&self, object: &Object, change: i32) {
        objects::ledger::counted(object, change);
    }

    fn moved(&self, from: *mut u8, to: *mut u8) {
        objects::ledger::moved(from.addr(), to.addr());
    }

    fn freed(&self, block: *mut u8, may_keep: bool) -> *mut u8 {
        objects::quarantine::receive(block, may_keep)
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
