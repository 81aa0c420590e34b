//! Allocating objects whose fields the caller fills in.

use core::ptr::NonNull;

use pyerr_runtime::abi::{PyObject, PyVarObject};
use pyerr_runtime::fatal;
use pyerr_runtime::memory;
use pyerr_runtime::prelude::*;

fn with_length(object: Owned, length: isize) -> Owned {
    // SAFETY: the caller asked for an object of variable size.
    unsafe { (*object.as_ptr().cast::<PyVarObject>()).ob_size = length };
    object
}

fn allocate(class: &Type, items: isize) -> PyResult<Owned> {
    // SAFETY: the size is the class's own, and filling in the fields is the C caller's part.
    unsafe { memory::allocate_object(class, class.instance_size(items.cast_unsigned())) }
}

unsafe fn initialize(block: *mut PyObject, class: &Type) -> PyResult<Owned> {
    // SAFETY: the caller passes a block that fits the class.
    NonNull::new(block)
        .map(|block| unsafe { Object::initialize(block, class) })
        .ok_or_else(indicator::no_memory)
}

/// Writes an object's header in a block from `PyObject_Malloc`. A NULL block raises MemoryError.
#[export]
unsafe fn PyObject_Init(block: *mut PyObject, class: &Type) -> PyResult<Owned> {
    // SAFETY: the C caller's promise.
    unsafe { initialize(block, class) }
}

/// As `PyObject_Init`, for an object with a length.
#[export(returns = *mut PyVarObject)]
unsafe fn PyObject_InitVar(
    block: *mut PyVarObject,
    class: &Type,
    length: isize,
) -> PyResult<Owned> {
    // SAFETY: the C caller's promise.
    Ok(with_length(unsafe { initialize(block.cast(), class) }?, length))
}

/// What `PyObject_New` calls.
#[export]
fn _PyObject_New(class: &Type) -> PyResult<Owned> {
    allocate(class, 0)
}

/// What `PyObject_NewVar` calls.
#[export(returns = *mut PyVarObject)]
fn _PyObject_NewVar(class: &Type, length: isize) -> PyResult<Owned> {
    Ok(with_length(allocate(class, length)?, length))
}

/// What `PyObject_GC_New` calls. The object is not yet tracked.
#[export]
fn _PyObject_GC_New(class: &Type) -> PyResult<Owned> {
    allocate(class, 0)
}

/// What `PyObject_GC_NewVar` calls. The object is not yet tracked.
#[export(returns = *mut PyVarObject)]
fn _PyObject_GC_NewVar(class: &Type, length: isize) -> PyResult<Owned> {
    if length < 0 {
        return Err(indicator::bad_internal_call());
    }
    Ok(with_length(allocate(class, length)?, length))
}

/// What `PyObject_GC_Resize` calls, for an untracked object with no other reference. It may move.
#[export]
unsafe fn _PyObject_GC_Resize(
    object: *mut PyVarObject,
    length: isize,
) -> PyResult<*mut PyVarObject> {
    let object = NonNull::new(object)
        .unwrap_or_else(|| fatal::null_argument("PyObject_GC_Resize", "object"));
    // SAFETY: the C caller's promise.
    unsafe {
        let size = object.cast::<Object>().as_ref().class().instance_size(length.cast_unsigned());
        let moved = memory::resize_object(object.cast(), size)?.cast::<PyVarObject>().as_ptr();
        (*moved).ob_size = length;
        Ok(moved)
    }
}

/// Gives one reference to a dead object that a free list kept, with its class and fields as they were.
#[export]
unsafe fn _Py_NewReference(object: *mut PyObject) {
    fatal::forbid_null(object, "object");
    // SAFETY: the C caller passes an object that nothing refers to. It still holds its class, so
    // the hold that initialising takes is given back.
    unsafe {
        let class = &*(*object).ob_type.cast::<Type>();
        core::mem::forget(initialize(object, class));
        drop(Owned::<Object>::from_ptr(class.as_ptr()));
    }
}
