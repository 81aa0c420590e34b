//! How a bytes lies in memory, and the ways to make one.

use core::cell::{Cell, UnsafeCell};
use core::mem::offset_of;
use core::slice;

use super::byte_array::cannot_concatenate;
use super::hash::{NOT_HASHED, hash_bytes};
use super::shared::table;
use super::{BYTES_TYPE, Buffer};
use crate::memory;
use crate::prelude::*;

#[repr(C)]
pub struct Bytes {
    header: Object,
    length: Cell<usize>,
    hash: Cell<isize>,
    contents: UnsafeCell<[u8; 0]>,
}
view!(Bytes: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_BYTES_SUBCLASS));
same_layout!(Bytes, abi::PyBytesObject, hash = ob_shash, contents = ob_sval);

/// The header and the terminator.
pub(super) const BASIC_SIZE: usize = offset_of!(Bytes, contents) + 1;

/// A static bytes of at most one byte.
#[repr(C)]
struct Short(Bytes, [u8; 2]);

impl Short {
    const fn new(length: usize, byte: u8) -> Self {
        let (length, hash) = (Cell::new(length), Cell::new(NOT_HASHED));
        Self(
            Bytes {
                header: Object::immortal(&BYTES_TYPE),
                length,
                hash,
                contents: UnsafeCell::new([]),
            },
            [byte, 0],
        )
    }
}

static EMPTY: Immortal<Short> = Immortal::new(Short::new(0, 0));
static SINGLE: Immortal<[Short; 256]> = Immortal::new(table!(|byte| Short::new(1, byte as u8)));

impl Bytes {
    pub fn empty() -> &'static Self {
        &EMPTY.inner().0
    }

    pub fn new(bytes: &[u8]) -> PyResult<Owned<Self>> {
        match *bytes {
            [byte] => Ok(SINGLE[usize::from(byte)].0.owned()),
            _ => Self::assemble(bytes.len(), [bytes]),
        }
    }

    /// A bytes of which only the terminator is written.
    ///
    /// # Safety
    /// The contents are written before they are read.
    pub unsafe fn allocate(length: usize) -> PyResult<Owned<Self>> {
        if length == 0 {
            return Ok(Self::empty().owned());
        }
        if length > isize::MAX.cast_unsigned() - BASIC_SIZE {
            return Err(raise!(OverflowError, "byte string is too large"));
        }
        // SAFETY: the size is that of a bytes so long, whose header and terminator are written here.
        unsafe {
            let this =
                memory::allocate_object(&BYTES_TYPE, BASIC_SIZE + length)?.cast_into::<Self>();
            this.length.as_ptr().write(length);
            this.hash.as_ptr().write(NOT_HASHED);
            this.data().add(length).write(0);
            Ok(this)
        }
    }

    /// The parts one after another, and then zeros up to `length`.
    pub(super) fn assemble<'a>(
        length: usize,
        parts: impl IntoIterator<Item = &'a [u8]>,
    ) -> PyResult<Owned<Self>> {
        // SAFETY: all is written below.
        let this = unsafe { Self::allocate(length) }?;
        if length != 0 {
            // SAFETY: a bytes that is not empty is new.
            unsafe { this.fill(parts) };
        }
        Ok(this)
    }

    /// # Safety
    /// Nothing else is looking at the contents.
    unsafe fn fill<'a>(&self, parts: impl IntoIterator<Item = &'a [u8]>) {
        let mut written = 0;
        for part in parts {
            assert!(part.len() <= self.len() - written);
            // SAFETY: the part fits.
            unsafe { self.data().add(written).copy_from_nonoverlapping(part.as_ptr(), part.len()) };
            written += part.len();
        }
        // SAFETY: this is the rest of the contents.
        unsafe { self.data().add(written).write_bytes(0, self.len() - written) }
    }

    /// An instance of a subclass with the same contents.
    pub(super) fn copy_as(&self, class: &Type) -> PyResult<Owned<Self>> {
        let instance = class.allocate::<Self>(self.len())?;
        instance.hash.set(NOT_HASHED);
        // SAFETY: the instance is new.
        unsafe { instance.fill([self.as_bytes()]) };
        Ok(instance)
    }

    /// The contents cut to `length`, or padded to it with zeros.
    pub fn resized(&self, length: usize) -> PyResult<Owned<Self>> {
        if length == self.len() {
            return Ok(self.owned());
        }
        // An object with no other owner is resized in place.
        if !versions::RESIZED_BYTES_ARE_NEW && length < self.len() && self.reference_count() != 1 {
            return Self::new(&self.as_bytes()[..length]);
        }
        Self::assemble(length, [&self.as_bytes()[..length.min(self.len())]])
    }

    /// Joins two objects that have buffers.
    pub fn concat(left: &Object, right: &Object) -> PyResult<Owned> {
        let buffers = Buffer::of(left).and_then(|first| Ok((first, Buffer::of(right)?)));
        let (first, second) = buffers.map_err(|_| cannot_concatenate(left, right))?;
        if first.is_empty() && right.is_exactly(&BYTES_TYPE) {
            return Ok(right.owned());
        }
        if second.is_empty() && left.is_exactly(&BYTES_TYPE) {
            return Ok(left.owned());
        }
        Ok(Self::assemble(first.len() + second.len(), [&*first, &*second])?.into_object())
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.length.get()
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Where the contents start: C's `PyBytes_AS_STRING`.
    #[inline]
    pub fn data(&self) -> *mut u8 {
        self.contents.get().cast()
    }

    /// The bytes, which a NUL follows.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        // SAFETY: that many bytes follow the header, and do not change once the object is shared.
        unsafe { slice::from_raw_parts(self.data(), self.len()) }
    }

    pub(super) fn contents_hash(&self) -> isize {
        if self.hash.get() == NOT_HASHED {
            self.hash.set(hash_bytes(self.as_bytes()));
        }
        self.hash.get()
    }
}
