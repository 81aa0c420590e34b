//! Reference counts, for code that cannot use the inline macros.

use core::ptr::NonNull;

use pyerr_runtime::memory;
use pyerr_runtime::prelude::*;

/// Frees an object whose count has reached zero. `Py_DECREF` calls it.
#[export]
unsafe fn _Py_Dealloc(object: &Object) {
    // SAFETY: the C caller's promise.
    unsafe { memory::deallocate(NonNull::from(object)) }
}

/// `Py_XINCREF`, as a function.
#[export(note = "Gives the caller one more reference to `object`.")]
fn Py_IncRef(object: Option<&Object>) {
    core::mem::forget(object.map(Object::owned));
}

/// `Py_XDECREF`, as a function.
#[export]
fn Py_DecRef(object: Option<Stolen>) {
    drop(object);
}

/// `Py_INCREF`, as the limited API calls it.
#[export(note = "Gives the caller one more reference to `object`.")]
fn _Py_IncRef(object: &Object) {
    core::mem::forget(object.owned());
}

/// `Py_DECREF`, as the limited API calls it.
#[export]
fn _Py_DecRef(object: Stolen) {
    drop(object);
}

/// Returns `object`.
#[export]
fn Py_NewRef(object: &Object) -> Owned {
    object.owned()
}

/// Returns `object`, which may be NULL.
#[export]
fn Py_XNewRef(object: Option<&Object>) -> Option<Owned> {
    object.map(Object::owned)
}

/// What `Py_TRASHCAN_BEGIN` calls to put off freeing a container that lies too deep.
#[export(before = "3.14")]
unsafe fn _PyTrash_thread_deposit_object(_state: *mut abi::PyThreadState, object: &Object) {
    // SAFETY: the macro stands in the object's deallocator, after it was untracked.
    unsafe { memory::put_in_trash(object) }
}

/// What `Py_TRASHCAN_END` calls to free the containers that were put off.
#[export(before = "3.14")]
fn _PyTrash_thread_destroy_chain(_state: *mut abi::PyThreadState) {
    memory::empty_trash();
}

/// The reference count of an object.
#[export(since = "3.14")]
fn Py_REFCNT(object: &Object) -> isize {
    object.reference_count() as _
}

/// The class of an object.
#[export(since = "3.14")]
fn Py_TYPE(object: &Object) -> Borrowed<Type> {
    object.class().borrowed()
}

/// `Py_SET_REFCNT`, as the limited API calls it. An immortal object is left alone.
#[export]
unsafe fn _Py_SetRefcnt(object: &Object, count: isize) {
    if !object.is_immortal() {
        // SAFETY: the C caller's promise.
        unsafe { object.set_reference_count(count as _) }
    }
}

/// Whether the object's count never changes.
#[export(since = "3.14")]
fn PyUnstable_IsImmortal(object: &Object) -> bool {
    object.is_immortal()
}

/// Whether the caller's reference is the only one.
#[export(since = "3.14")]
fn PyUnstable_Object_IsUniquelyReferenced(object: &Object) -> bool {
    object.reference_count() == 1
}

/// Prepares an object for `PyUnstable_TryIncRef`. Under a GIL, every object is prepared already.
#[export(since = "3.14")]
fn PyUnstable_EnableTryIncRef(_object: &Object) {}

/// Gives the caller a reference and returns 1, unless the object is being deallocated.
#[export(since = "3.14", note = "adds a reference when it returns 1")]
fn PyUnstable_TryIncRef(object: &Object) -> bool {
    let is_alive = object.reference_count() > 0;
    if is_alive {
        core::mem::forget(object.owned());
    }
    is_alive
}
