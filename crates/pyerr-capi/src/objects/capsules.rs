//! Capsules. Anything else in place of one raises ValueError.

use core::ptr::{NonNull, null};

use pyerr_modules::capsule::Capsule;
use pyerr_runtime::abi::PyCapsule_Destructor;
use pyerr_runtime::prelude::*;

fn require<'a>(function: &str, object: Option<&'a Object>) -> PyResult<&'a Capsule> {
    object
        .and_then(Object::downcast)
        .ok_or_else(|| raise!(ValueError, "{} called with invalid PyCapsule object", function))
}

fn non_null(function: &str, pointer: *mut c_void) -> PyResult<NonNull<c_void>> {
    NonNull::new(pointer).ok_or_else(|| raise!(ValueError, "{} called with null pointer", function))
}

/// Wraps a pointer that is not NULL. `name` is NULL, or outlives the capsule.
#[export]
unsafe fn PyCapsule_New(
    pointer: *mut c_void,
    name: *const c_char,
    on_free: PyCapsule_Destructor,
) -> PyResult<Owned<Capsule>> {
    // SAFETY: C keeps the name alive.
    unsafe { Capsule::new(non_null("PyCapsule_New", pointer)?, name, on_free) }
}

/// Whether this is a capsule of that name. It never fails.
#[export]
fn PyCapsule_IsValid(capsule: Option<&Object>, name: Option<&CStr>) -> bool {
    capsule.and_then(|capsule| Capsule::named(capsule, name)).is_some()
}

/// The pointer, provided that the capsule has that name.
#[export]
fn PyCapsule_GetPointer(capsule: Option<&Object>, name: Option<&CStr>) -> PyResult<*mut c_void> {
    Capsule::named(require("PyCapsule_GetPointer", capsule)?, name)
        .map(Capsule::pointer)
        .ok_or_else(|| raise!(ValueError, "PyCapsule_GetPointer called with incorrect name"))
}

/// The name, which may be NULL with no error set.
#[export]
fn PyCapsule_GetName(capsule: Option<&Object>) -> PyResult<*const c_char> {
    Ok(require("PyCapsule_GetName", capsule)?.name().map_or(null(), CStr::as_ptr))
}

/// The context, which may be NULL with no error set.
#[export]
fn PyCapsule_GetContext(capsule: Option<&Object>) -> PyResult<*mut c_void> {
    Ok(require("PyCapsule_GetContext", capsule)?.context.get())
}

/// The destructor. NULL means that there is none, or that an error is set.
#[export]
fn PyCapsule_GetDestructor(capsule: Option<&Object>) -> PyCapsule_Destructor {
    require("PyCapsule_GetDestructor", capsule).ok()?.destructor.get()
}

/// Replaces the pointer with one that is not NULL.
#[export]
fn PyCapsule_SetPointer(capsule: Option<&Object>, pointer: *mut c_void) -> PyResult<()> {
    let capsule = require("PyCapsule_SetPointer", capsule)?;
    non_null("PyCapsule_SetPointer", pointer).map(|pointer| capsule.set_pointer(pointer))
}

/// Replaces the name with NULL, or with a string that outlives the capsule.
#[export]
unsafe fn PyCapsule_SetName(capsule: Option<&Object>, name: *const c_char) -> PyResult<()> {
    // SAFETY: C keeps the name alive.
    require("PyCapsule_SetName", capsule).map(|capsule| unsafe { capsule.set_name(name) })
}

/// Replaces the context, a second pointer that is the caller's to interpret.
#[export]
fn PyCapsule_SetContext(capsule: Option<&Object>, context: *mut c_void) -> PyResult<()> {
    require("PyCapsule_SetContext", capsule).map(|capsule| capsule.context.set(context))
}

/// Replaces or removes the destructor.
#[export]
fn PyCapsule_SetDestructor(
    capsule: Option<&Object>,
    on_free: PyCapsule_Destructor,
) -> PyResult<()> {
    require("PyCapsule_SetDestructor", capsule).map(|capsule| capsule.destructor.set(on_free))
}

/// The pointer of the capsule at "module.attribute", which must also be its name.
#[export]
fn PyCapsule_Import(name: &CStr, _no_block: c_int) -> PyResult<*mut c_void> {
    Capsule::import(name)
}
