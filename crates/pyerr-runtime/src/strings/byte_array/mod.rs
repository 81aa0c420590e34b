//! How a bytearray lies in memory, and how its contents change.

mod class;
mod methods;

use core::cell::Cell;
use core::ops::Range;
use core::ptr::null_mut;
use core::slice;

pub use class::{BYTE_ARRAY_ITERATOR_TYPE, BYTE_ARRAY_TYPE};

use super::Buffer;
use crate::memory;
use crate::prelude::*;

/// What an empty bytearray shows to C as its contents.
#[export(before = "3.15")]
static mut _PyByteArray_empty_string: [c_char; 1] = [0];

#[repr(C)]
pub struct ByteArray {
    header: Object,
    length: Cell<usize>,
    /// Counts the NUL that follows the contents.
    capacity: Cell<usize>,
    block: Cell<*mut u8>,
    /// Moves up within the block when bytes are removed from the front.
    start: Cell<*mut u8>,
    /// While there are views, the contents may change but not move.
    views: Cell<isize>,
    _unused: [usize; versions::BYTE_ARRAYS_ALWAYS_HAVE_STORAGE as usize],
}
view!(ByteArray: Object, |object| object.is_a(&BYTE_ARRAY_TYPE));
same_layout!(ByteArray, abi::PyByteArrayObject, start = ob_start, views = ob_exports);

impl ByteArray {
    fn empty(class: &Type) -> PyResult<Owned<Self>> {
        let this = class.allocate::<Self>(0)?;
        if versions::BYTE_ARRAYS_ALWAYS_HAVE_STORAGE {
            this.move_to(1)?;
            // SAFETY: the block has room for its NUL.
            unsafe { this.start.get().write(0) };
        }
        Ok(this)
    }

    pub fn zeroed(length: usize) -> PyResult<Owned<Self>> {
        let this = Self::empty(&BYTE_ARRAY_TYPE)?;
        this.resize(length)?;
        Ok(this)
    }

    pub fn new(bytes: &[u8]) -> PyResult<Owned<Self>> {
        let this = Self::zeroed(bytes.len())?;
        this.overwrite(0, bytes);
        Ok(this)
    }

    /// Joins two objects that have buffers.
    pub fn concat(left: &Object, right: &Object) -> PyResult<Owned<Self>> {
        let buffers = Buffer::of(left).and_then(|first| Ok((first, Buffer::of(right)?)));
        let (first, second) = buffers.map_err(|_| cannot_concatenate(left, right))?;
        let this = Self::zeroed(first.len() + second.len())?;
        this.overwrite(0, &first);
        this.overwrite(first.len(), &second);
        Ok(this)
    }

    pub fn len(&self) -> usize {
        self.length.get()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Where the contents start: C's `PyByteArray_AS_STRING`.
    pub fn data(&self) -> *mut u8 {
        let has_storage = match versions::BYTE_ARRAYS_ALWAYS_HAVE_STORAGE {
            true => !self.start.get().is_null(),
            false => !self.is_empty(),
        };
        if has_storage { self.start.get() } else { (&raw mut _PyByteArray_empty_string).cast() }
    }

    /// The contents, for `work` that neither resizes the array nor runs foreign code.
    fn with_cells<R>(&self, work: impl FnOnce(&[Cell<u8>]) -> R) -> R {
        // SAFETY: that many bytes are written, and they stay in place during the work.
        work(unsafe { slice::from_raw_parts(self.data().cast(), self.len()) })
    }

    /// A snapshot, which later changes leave alone.
    pub fn to_bytes(&self) -> PyResult<Owned<Bytes>> {
        // SAFETY: nothing changes the contents while they are copied.
        Bytes::new(unsafe { slice::from_raw_parts(self.data(), self.len()) })
    }

    fn overwrite(&self, offset: usize, bytes: &[u8]) {
        assert!(offset + bytes.len() <= self.len());
        // SAFETY: the bytes fit.
        unsafe { self.data().add(offset).copy_from(bytes.as_ptr(), bytes.len()) }
    }

    fn check_resizable(&self) -> PyResult<()> {
        if self.views.get() > 0 {
            return Err(raise!(BufferError, "Existing exports of data: object cannot be re-sized"));
        }
        Ok(())
    }

    /// Cuts the contents to a size that C or Python gave, or pads them to it with zeros.
    pub fn resize_signed(&self, size: isize) -> PyResult<()> {
        self.resize(
            size.try_into().map_err(|_| {
                raise!(ValueError, "Can only resize to positive sizes, got {}", size)
            })?,
        )
    }

    fn resize(&self, length: usize) -> PyResult<()> {
        let old = self.len();
        if length == old {
            return Ok(());
        }
        self.check_resizable()?;
        let room = self.capacity.get() - (self.start.get().addr() - self.block.get().addr());
        if length >= room || length < self.capacity.get() / 4 {
            // Spare room keeps appending linear, but a single large step is taken as final.
            let is_creeping = (old..old * 2).contains(&length);
            self.move_to(length.saturating_add(if is_creeping { length / 4 + 8 } else { 1 }))?;
        }
        // SAFETY: there is room for the contents and their NUL.
        unsafe {
            self.start.get().add(old.min(length)).write_bytes(0, length.saturating_sub(old) + 1)
        };
        self.length.set(length);
        Ok(())
    }

    fn move_to(&self, capacity: usize) -> PyResult<()> {
        let block = memory::allocate(capacity)?.as_ptr();
        // SAFETY: no more is copied than both blocks hold.
        unsafe { block.copy_from_nonoverlapping(self.data(), self.len().min(capacity)) };
        self.free_block();
        self.block.set(block);
        self.start.set(block);
        self.capacity.set(capacity);
        Ok(())
    }

    fn free_block(&self) {
        // SAFETY: the block is NULL or the array's own.
        unsafe { memory::free(self.block.replace(null_mut())) }
    }

    /// Replaces a range of the contents with bytes that lie elsewhere.
    fn splice(&self, range: Range<usize>, bytes: &[u8]) -> PyResult<()> {
        let (tail, length) = (self.len() - range.end, self.len() - range.len() + bytes.len());
        if length != self.len() {
            self.check_resizable()?;
        }
        if range.start == 0 && length < self.len() {
            self.start.set(self.start.get().wrapping_add(self.len() - length));
            self.length.set(length);
        } else {
            self.resize(length.max(self.len()))?;
            // SAFETY: the array is now long enough for the tail in both of its places.
            unsafe { self.data().add(length - tail).copy_from(self.data().add(range.end), tail) };
        }
        self.overwrite(range.start, bytes);
        self.resize(length)
    }

    fn append(&self, bytes: &[u8]) -> PyResult<()> {
        self.splice(self.len()..self.len(), bytes)
    }
}

pub(super) fn cannot_concatenate(left: &Object, right: &Object) -> Raised {
    raise!(
        TypeError,
        "can't concat {} to {}",
        Clipped(right.class(), 100),
        Clipped(left.class(), 100)
    )
}

fn to_byte(value: &Object) -> PyResult<u8> {
    value.index()?.fit().ok_or_else(|| raise!(ValueError, "byte must be in range(0, 256)"))
}
