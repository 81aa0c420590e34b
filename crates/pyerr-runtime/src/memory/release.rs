//! The end of an object: its finalizer and its deallocator.

use core::ptr::NonNull;

use crate::prelude::*;
use crate::{gc, recursion, thread};

/// Runs the deallocator of an object whose last reference is gone.
///
/// # Safety
/// The object's count has just reached zero.
#[inline(never)]
pub unsafe fn deallocate(object: NonNull<Object>) {
    // SAFETY: the object is still whole, and this is its only user.
    unsafe {
        let object = object.as_ref();
        if (*object.as_ptr()).has_wrapped() {
            return object.make_immortal();
        }
        if object.class().has_flag(abi::Py_TPFLAGS_HAVE_GC)
            && recursion::may_be_short_of_stack_to_free()
        {
            return deallocate_near_stack_end(object);
        }
        run_deallocator(object);
    }
}

/// Freeing a long chain recurses once per link. Near the end of the stack it turns into a loop:
/// the first container to get there frees the others, which queue up meanwhile.
#[cold]
#[inline(never)]
unsafe fn deallocate_near_stack_end(object: &Object) {
    let state = thread::current();
    // SAFETY: the caller knows that the object is dead, and of a collected class.
    unsafe {
        if !recursion::is_short_of_stack_to_free(state) {
            return run_deallocator(object);
        }
        if state.is_freeing.replace(true) {
            return gc::postpone(&state.postponed, object);
        }
        run_deallocator(object);
        while let Some(postponed) = gc::resume(&state.postponed) {
            run_deallocator(postponed);
        }
    }
    state.is_freeing.set(false);
}

/// Puts off the rest of a deallocation until [`empty_trash`].
///
/// # Safety
/// The object is an untracked container whose count is zero.
pub unsafe fn put_in_trash(object: &Object) {
    // SAFETY: the caller's promise.
    unsafe { gc::postpone(thread::current().trash(), object) }
}

/// Frees what was put off.
pub fn empty_trash() {
    // At one level deeper, the deallocators add to the trash without emptying it themselves.
    let Ok(_level) = recursion::enter(" while freeing an object") else { return };
    // SAFETY: only dead objects are put in the trash.
    unsafe {
        while let Some(object) = gc::resume(thread::current().trash()) {
            run_deallocator(object);
        }
    }
}

#[inline]
unsafe fn run_deallocator(object: &Object) {
    if let Some(deallocator) = object.class().slots().tp_dealloc {
        // SAFETY: the caller knows that the object is dead.
        unsafe { deallocator(object.as_ptr()) }
    }
}

/// Runs `tp_finalize`: once at most, for an object that the collector knows.
pub fn call_finalizer(object: &Object) {
    let Some(finalizer) = object.class().slots().tp_finalize else { return };
    if !gc::is_finalized(object) {
        // SAFETY: a finalizer takes a live instance of its class.
        unsafe { finalizer(object.as_ptr()) };
        gc::mark_finalized(object);
    }
}

/// Runs the finalizer from a deallocator, and says whether it kept a reference to the object.
///
/// # Safety
/// The object's count is zero.
pub unsafe fn finalizer_resurrects(object: &Object) -> bool {
    // SAFETY: the object holds one temporary reference while the finalizer sees it.
    unsafe {
        object.set_reference_count(1);
        call_finalizer(object);
        object.set_reference_count(object.reference_count() - 1);
    }
    object.reference_count() != 0
}
