//! Memory for objects and for `PyMem_Malloc`.

pub mod domains;
mod objects;
mod pools;
mod release;

use core::ptr::NonNull;

pub use objects::{
    PyObject_Free, PyObject_GC_Del, allocate_object, allocate_zeroed_object, free_object,
    resize_object,
};
pub use release::{call_finalizer, deallocate, finalizer_resurrects};

use crate::prelude::*;

pub(crate) fn start() {
    pools::reserve();
}

/// A block of the object domain, aligned to 16 bytes. A failure sets MemoryError.
#[inline]
pub fn allocate(size: usize) -> PyResult<NonNull<u8>> {
    NonNull::new(domains::OBJECT.allocate(size)).ok_or_else(indicator::no_memory)
}

/// Moves a block to one of `size` bytes. A failure sets MemoryError and leaves the block as it was.
///
/// # Safety
/// `block` is NULL, or came from this module and is not used again after a success.
pub unsafe fn reallocate(block: *mut u8, size: usize) -> PyResult<NonNull<u8>> {
    // SAFETY: the caller's promise.
    NonNull::new(unsafe { domains::OBJECT.reallocate(block, size) })
        .ok_or_else(indicator::no_memory)
}

/// # Safety
/// `block` is NULL, or came from this module and is not used again.
#[inline]
pub unsafe fn free(block: *mut u8) {
    // SAFETY: the caller's promise.
    unsafe { domains::OBJECT.free(block) }
}

/// Growing a `Vec` whose length the caller controls: a failure is MemoryError, not an abort.
pub trait TryGrow<T> {
    fn try_grow(&mut self, additional: usize) -> PyResult<()>;
    fn try_push(&mut self, item: T) -> PyResult<()>;
}

impl<T> TryGrow<T> for Vec<T> {
    #[inline]
    fn try_grow(&mut self, additional: usize) -> PyResult<()> {
        self.try_reserve(additional).map_err(|_| indicator::no_memory())
    }

    #[inline]
    fn try_push(&mut self, item: T) -> PyResult<()> {
        self.try_grow(1)?;
        self.push(item);
        Ok(())
    }
}
