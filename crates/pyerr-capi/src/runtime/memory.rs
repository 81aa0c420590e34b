//! Blocks of memory. A failure returns NULL and sets no error.

use pyerr_runtime::abi::{PyMemAllocatorDomain, PyMemAllocatorEx};
use pyerr_runtime::memory::domains::{Allocator, MEM, OBJECT, RAW};
use pyerr_runtime::prelude::*;
use pyerr_runtime::{fatal, thread};

/// Allocates a block. Needs no GIL.
#[export]
fn PyMem_RawMalloc(size: usize) -> *mut c_void {
    RAW.allocate(size).cast()
}

/// Allocates a zeroed block. Needs no GIL.
#[export]
fn PyMem_RawCalloc(count: usize, size: usize) -> *mut c_void {
    RAW.allocate_zeroed(count, size).cast()
}

/// Resizes a block from `PyMem_RawMalloc`. Needs no GIL.
#[export]
unsafe fn PyMem_RawRealloc(block: *mut c_void, size: usize) -> *mut c_void {
    // SAFETY: the C caller's promise.
    unsafe { RAW.reallocate(block.cast(), size) }.cast()
}

/// Frees a block from `PyMem_RawMalloc`. Needs no GIL.
#[export]
unsafe fn PyMem_RawFree(block: *mut c_void) {
    // SAFETY: the C caller's promise.
    unsafe { RAW.free(block.cast()) }
}

/// Allocates a block.
#[export]
fn PyMem_Malloc(size: usize) -> *mut c_void {
    MEM.allocate(size).cast()
}

/// Allocates a zeroed block.
#[export]
fn PyMem_Calloc(count: usize, size: usize) -> *mut c_void {
    MEM.allocate_zeroed(count, size).cast()
}

/// Resizes a block from `PyMem_Malloc`.
#[export]
unsafe fn PyMem_Realloc(block: *mut c_void, size: usize) -> *mut c_void {
    // SAFETY: the C caller's promise.
    unsafe { MEM.reallocate(block.cast(), size) }.cast()
}

/// Frees a block from `PyMem_Malloc`.
#[export]
unsafe fn PyMem_Free(block: *mut c_void) {
    // SAFETY: the C caller's promise.
    unsafe { MEM.free(block.cast()) }
}

/// Allocates a block for an object.
#[export]
fn PyObject_Malloc(size: usize) -> *mut c_void {
    OBJECT.allocate(size).cast()
}

/// Allocates a zeroed block for an object.
#[export]
fn PyObject_Calloc(count: usize, size: usize) -> *mut c_void {
    OBJECT.allocate_zeroed(count, size).cast()
}

/// Resizes a block from `PyObject_Malloc`.
#[export]
unsafe fn PyObject_Realloc(block: *mut c_void, size: usize) -> *mut c_void {
    // SAFETY: the C caller's promise.
    unsafe { OBJECT.reallocate(block.cast(), size) }.cast()
}

/// Stores the allocator of a domain, or all NULLs for an unknown domain.
#[export]
fn PyMem_GetAllocator(domain: PyMemAllocatorDomain, allocator: Out<PyMemAllocatorEx>) {
    allocator.write(Allocator::to_c(match domain {
        abi::PYMEM_DOMAIN_RAW => Some(RAW.allocator()),
        abi::PYMEM_DOMAIN_MEM => Some(MEM.allocator()),
        abi::PYMEM_DOMAIN_OBJ => Some(OBJECT.allocator()),
        _ => None,
    }));
}

/// Replaces the allocator of a domain. After start-up, the new one must wrap the old.
#[export]
unsafe fn PyMem_SetAllocator(domain: PyMemAllocatorDomain, allocator: *mut PyMemAllocatorEx) {
    // SAFETY: the C caller passes NULL or an allocator that works.
    let Some(allocator) =
        (unsafe { allocator.as_ref().and_then(|allocator| Allocator::from_c(allocator)) })
    else {
        fatal::misuse(
            "PyMem_SetAllocator",
            format_args!("`allocator` must have all four functions"),
        )
    };
    // An allocator that fails could tell when an instance is built.
    if let Some(state) = thread::try_current() {
        indicator::stop_deferring(state);
    }
    match domain {
        abi::PYMEM_DOMAIN_RAW => RAW.replace_allocator(allocator),
        abi::PYMEM_DOMAIN_MEM => MEM.replace_allocator(allocator),
        abi::PYMEM_DOMAIN_OBJ => OBJECT.replace_allocator(allocator),
        _ => {}
    }
}
