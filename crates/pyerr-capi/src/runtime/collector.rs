//! The cycle collector, and finalizers.

use pyerr_runtime::prelude::*;
use pyerr_runtime::{fatal, gc, memory};

/// Frees what only cycles keep alive, and returns how many objects that was. Any error stays set.
#[export]
fn PyGC_Collect() -> isize {
    gc::collect().cast_signed()
}

/// Lets the collector run, and returns whether it could before.
#[export]
fn PyGC_Enable() -> bool {
    gc::set_enabled(true)
}

/// Stops the collector from running, and returns whether it could before.
#[export]
fn PyGC_Disable() -> bool {
    gc::set_enabled(false)
}

/// Whether the collector can run.
#[export]
fn PyGC_IsEnabled() -> bool {
    gc::is_enabled()
}

/// Shows an object to the collector, once its fields are fit to be traversed.
#[export]
unsafe fn PyObject_GC_Track(#[c_type(*mut c_void)] object: &Object) {
    if !gc::is_collectable(object) || gc::is_tracked(object) {
        fatal::misuse(
            "PyObject_GC_Track",
            format_args!("`object` must be untracked, and its class have Py_TPFLAGS_HAVE_GC"),
        );
    }
    // SAFETY: the object has a link, and the C caller vouches for its fields.
    unsafe { gc::track(object) }
}

/// Hides an object from the collector, if it is tracked.
#[export]
fn PyObject_GC_UnTrack(#[c_type(*mut c_void)] object: &Object) {
    if gc::is_collectable(object) {
        // SAFETY: the object has a link.
        unsafe { gc::untrack(object) }
    }
}

/// Whether the collector can track an object.
#[export]
fn PyObject_IS_GC(object: &Object) -> bool {
    gc::is_collectable(object)
}

/// Whether the collector is tracking an object.
#[export]
fn PyObject_GC_IsTracked(object: &Object) -> bool {
    gc::is_tracked(object)
}

/// Whether the finalizer of a collectable object has run.
#[export]
fn PyObject_GC_IsFinalized(object: &Object) -> bool {
    gc::is_finalized(object)
}

/// Runs an object's `tp_finalize`: once at most, if the collector can track it.
#[export]
fn PyObject_CallFinalizer(object: &Object) {
    memory::call_finalizer(object);
}

/// Runs the finalizer from a deallocator. Returns -1, setting no error, if the object lives on.
#[export]
fn PyObject_CallFinalizerFromDealloc(object: &Object) -> c_int {
    if object.reference_count() != 0 {
        fatal::misuse(
            "PyObject_CallFinalizerFromDealloc",
            format_args!("`object` must have no references left"),
        );
    }
    // SAFETY: the count is zero.
    -c_int::from(unsafe { memory::finalizer_resurrects(object) })
}
