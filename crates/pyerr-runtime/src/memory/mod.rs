//! Memory for objects and for `PyMem_Malloc`.

pub mod domains;
mod objects;
mod pools;
mod release;
mod reserve;

use core::ptr::NonNull;

pub use objects::{
    PyObject_Free, PyObject_GC_Del, allocate_container, allocate_object, allocate_zeroed_object,
    free_container, free_instance, free_object, resize_object,
};
pub use release::{call_finalizer, deallocate, empty_trash, finalizer_resurrects, put_in_trash};
pub use reserve::MallocWithReserve;

use crate::prelude::*;

/// Whether `PYTHONMALLOC=malloc` has turned the pools off, as a memory checker wants.
pub(crate) fn is_being_checked() -> bool {
    pools::are_off()
}

pub(crate) fn start() {
    pools::reserve();
}

/// A block of the object domain, aligned to 16 bytes. A failure sets MemoryError.
#[inline(always)]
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

/// Whether `size` bytes of scratch space can be had. Ask before handing input of any length to
/// code that aborts when it cannot allocate.
pub fn has_room_for(size: usize) -> bool {
    let mut room = Vec::<u8>::new();
    size <= reserve::DEPENDABLE
        || (room.try_reserve(size).is_ok() && !reserve::holds(core::hint::black_box(room.as_ptr())))
}

/// As [`has_room_for`], raising MemoryError.
pub fn ensure_room_for(size: usize) -> PyResult<()> {
    if has_room_for(size) { Ok(()) } else { Err(indicator::no_memory()) }
}

/// Growing a `Vec` whose length the caller controls: a failure is MemoryError, not an abort.
pub trait TryGrow<T> {
    fn try_grow(&mut self, additional: usize) -> PyResult<()>;
    fn try_push(&mut self, item: T) -> PyResult<()>;
}

impl<T> TryGrow<T> for Vec<T> {
    #[inline]
    fn try_grow(&mut self, additional: usize) -> PyResult<()> {
        if additional <= self.capacity() - self.len() {
            return Ok(());
        }
        // The reserve is kept for what cannot fail.
        if self.try_reserve(additional).is_err() || reserve::holds(self.as_ptr().cast()) {
            return Err(indicator::no_memory());
        }
        Ok(())
    }

    #[inline]
    fn try_push(&mut self, item: T) -> PyResult<()> {
        self.try_grow(1)?;
        self.push(item);
        Ok(())
    }
}
