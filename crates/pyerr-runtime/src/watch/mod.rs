//! The points at which the checked build watches the library.
//!
//! Without the `checked` feature there is no watcher, and every function here compiles to nothing.

mod export;

use core::fmt::Arguments;

pub use export::{Call, Export, Failure, Parameter, Passing, Returning, call, word_of};

use crate::prelude::*;

pub const IS_CHECKED: bool = cfg!(feature = "checked");

/// What the checker is told. It defines the static `pyerr_watcher`, which the linker finds.
pub trait Watcher: Sync {
    /// An export was called. Returns what `run` does, or a result to give in its place.
    fn call(&self, call: &Call<'_>, run: &mut dyn FnMut() -> usize) -> usize;
    /// The library is about to call, through `run`, the C function at an address.
    fn call_back(&self, function: usize, arguments: &[&Object], run: &mut dyn FnMut());
    /// A callable returned NULL with no error set, or a result with one set.
    fn breached(&self, callable: &Object, has_result: bool);
    /// A module's init function or exec slot has returned, perhaps at odds with the error indicator.
    fn initialized(&self, function: usize, has_succeeded: bool);
    /// The library is about to stop the process.
    fn misused(&self, function: &str, rule: Arguments<'_>);
    fn born(&self, object: &Object);
    /// The library is about to add `change` to the count of a mortal object.
    fn counted(&self, object: &Object, change: i32);
    fn moved(&self, from: *mut u8, to: *mut u8);
    /// Returns the block to free in place of this one, which may be NULL if `may_keep`.
    fn freed(&self, block: *mut u8, may_keep: bool) -> *mut u8;
}

#[inline(always)]
fn watcher() -> Option<&'static dyn Watcher> {
    #[cfg(feature = "checked")]
    {
        unsafe extern "Rust" {
            safe static pyerr_watcher: &'static dyn Watcher;
        }
        Some(pyerr_watcher)
    }
    #[cfg(not(feature = "checked"))]
    None
}

/// Passes news to the watcher, if there is one.
#[inline(always)]
pub fn tell(news: impl FnOnce(&dyn Watcher)) {
    if IS_CHECKED && let Some(watcher) = watcher() {
        news(watcher);
    }
}

/// Runs `run`, which calls the C function at `function` with `arguments`.
#[inline(always)]
pub fn call_back<R>(function: usize, arguments: &[&Object], run: impl FnOnce() -> R) -> R {
    let Some(watcher) = watcher() else { return run() };
    let (mut run, mut result) = (Some(run), None);
    watcher.call_back(function, arguments, &mut || result = run.take().map(|run| run()));
    result.expect("a watcher makes the call")
}

/// As [`call_back`], for a module's init function or exec slot.
#[inline(always)]
pub fn initialize<R>(
    function: usize,
    run: impl FnOnce() -> R,
    is_success: impl FnOnce(&R) -> bool,
) -> R {
    let result = call_back(function, &[], run);
    tell(|watcher| watcher.initialized(function, is_success(&result)));
    result
}

/// The block to free in place of `block`: the checked build keeps dead objects for a while.
#[inline(always)]
pub(crate) fn block_to_free(block: *mut u8, may_keep: bool) -> *mut u8 {
    watcher().map_or(block, |watcher| watcher.freed(block, may_keep))
}

/// Fills the start of a new block with a pattern, so that no stale pointer survives in it and a
/// field that is read before it is written fails the same way each time.
///
/// # Safety
/// `block` is NULL, or has `size` bytes that nothing uses yet.
#[inline(always)]
pub(crate) unsafe fn scrub(block: *mut u8, size: usize) -> *mut u8 {
    if IS_CHECKED && !block.is_null() {
        // SAFETY: the caller's promise.
        unsafe { block.write_bytes(0xCD, size.min(1 << 16)) };
    }
    block
}
