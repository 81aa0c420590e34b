//! How a str lies in memory, which C's inline macros rely on.
//!
//! ```text
//! ASCII            [header][characters, NUL]
//! any other str    [header][UTF-8 cache][characters, NUL]
//! a subclass       [header][UTF-8 cache][pointer to characters, NUL]
//! ```

use core::cell::Cell;
use core::ptr::{self, NonNull};
use core::slice;

use super::hash::{NOT_HASHED, hash_bytes};
use super::{CodePoints, Form, STR_TYPE, intern};
use crate::abi::unicode_state::{
    ASCII, COMPACT, INTERNED_MASK, KIND_MASK, KIND_SHIFT, STATICALLY_ALLOCATED,
};
use crate::memory;
use crate::prelude::*;

#[repr(C)]
pub struct Str {
    object: Object,
    length: usize,
    hash: Cell<isize>,
    state: Cell<u32>,
}
view!(Str: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_UNICODE_SUBCLASS));
same_layout!(Str, abi::PyASCIIObject, length = length, hash = hash, state = state);

/// The start of every str that is not both ASCII and compact.
#[repr(C)]
pub(super) struct Cached {
    pub header: Str,
    utf8_length: Cell<usize>,
    utf8: Cell<*mut u8>,
}
same_layout!(Cached, abi::PyCompactUnicodeObject, utf8_length = utf8_length, utf8 = utf8);

#[repr(C)]
struct Indirect {
    cached: Cached,
    characters: Cell<*mut u8>,
}
same_layout!(Indirect, abi::PyUnicodeObject, characters = data);

impl Form {
    const fn state(self) -> u32 {
        (self.unit_size() as u32) << KIND_SHIFT
            | if matches!(self, Self::Ascii) { ASCII } else { 0 }
    }

    /// The size of a compact str.
    #[inline]
    fn object_size(self, length: usize) -> usize {
        let header_size = if self == Self::Ascii { size_of::<Str>() } else { size_of::<Cached>() };
        length.saturating_add(1).saturating_mul(self.unit_size()).saturating_add(header_size)
    }
}

impl Cached {
    pub const fn of_static(length: usize, form: Form) -> Self {
        Self {
            header: Str::of_static(length, form),
            utf8_length: Cell::new(0),
            utf8: Cell::new(ptr::null_mut()),
        }
    }

    /// Frees the UTF-8 form, which nobody may be using.
    pub fn forget_utf8(&self) {
        self.utf8_length.set(0);
        // SAFETY: the cache is NULL or a block of its own.
        unsafe { memory::free(self.utf8.replace(ptr::null_mut())) }
    }
}

impl Str {
    /// The header of a str in static memory, which its characters must follow. The shortest are
    /// interned from the start, and the table never sees them.
    pub(super) const fn of_static(length: usize, form: Form) -> Self {
        let state = form.state()
            | COMPACT
            | STATICALLY_ALLOCATED
            | if length <= 1 { intern::STATIC } else { 0 };
        Self {
            object: Object::immortal(&STR_TYPE),
            length,
            hash: Cell::new(NOT_HASHED),
            state: Cell::new(state),
        }
    }

    /// A compact str of which only the terminator is written.
    ///
    /// # Safety
    /// The characters are written before they are read.
    #[inline(always)]
    pub unsafe fn allocate(length: usize, form: Form) -> PyResult<Owned<Self>> {
        let size = form.object_size(length);
        let block = memory::allocate(size)?;
        // SAFETY: the block holds the header that `form` calls for, the characters and a terminator.
        unsafe {
            let this = Object::initialize(block.cast(), &STR_TYPE).cast_into::<Self>();
            Self::write_header(block.cast(), length, form.state() | COMPACT);
            if form != Form::Ascii {
                block.add(size_of::<Self>()).cast::<[usize; 2]>().write([0; 2]);
            }
            block.add(size - form.unit_size()).write_bytes(0, form.unit_size());
            Ok(this)
        }
    }

    #[inline]
    unsafe fn write_header(this: NonNull<Self>, length: usize, state: u32) {
        let this = this.as_ptr();
        // SAFETY: the caller is creating the object.
        unsafe {
            ((*this).length, (*this).hash, (*this).state) =
                (length, Cell::new(NOT_HASHED), Cell::new(state))
        }
    }

    /// Appends in place where nobody could tell, so that a loop of appends takes linear time.
    pub fn append(this: Owned<Self>, tail: &Self) -> PyResult<Owned<Self>> {
        let (form, old_length) = (this.form(), this.length);
        if !this.is_writable() || this.is(tail) || tail.form() > form {
            return this.concat(tail);
        }
        if let Some(cached) = this.cached() {
            cached.forget_utf8();
        }
        let (length, state) = (old_length + tail.length, this.state.get());
        // SAFETY: a writable str is compact and has no other reference, so this one moves with it.
        unsafe {
            let block = memory::reallocate(this.as_ptr().cast(), form.object_size(length))?;
            core::mem::forget(this);
            Self::write_header(block.cast(), length, state);
            block.add(form.object_size(length) - form.unit_size()).write_bytes(0, form.unit_size());
            let grown = Owned::<Self>::from_non_null(block.cast());
            grown.write_at(old_length, tail.contents());
            Ok(grown)
        }
    }

    /// An instance of a subclass with the same characters.
    pub(super) fn copy_as(&self, class: &Type) -> PyResult<Owned<Self>> {
        let (instance, stored) = (class.allocate::<Self>(0)?, self.stored_bytes());
        let size = stored.len() + self.form().unit_size();
        let characters = memory::allocate(size)?.as_ptr();
        // SAFETY: a subclass's instance starts as a zeroed `Indirect`, and the terminator is copied too.
        unsafe {
            characters.copy_from_nonoverlapping(stored.as_ptr(), size);
            Self::write_header(NonNull::from(&*instance), self.length, self.form().state());
            let indirect = &*instance.as_ptr().cast::<Indirect>();
            indirect.characters.set(characters);
            if self.is_ascii() {
                indirect.cached.utf8.set(characters);
                indirect.cached.utf8_length.set(self.length);
            }
        }
        Ok(instance)
    }

    /// Releases an object that is most likely a plain str.
    #[inline(always)]
    pub(crate) fn release_likely(object: Owned) {
        // SAFETY: this is all that the deallocator of `str` does.
        unsafe {
            object.release_expecting(
                |dead| dead.is_exactly(&STR_TYPE),
                |dead| {
                    dead.cast::<Self>().release_parts();
                    memory::free(dead.as_ptr().cast());
                },
            )
        }
    }

    /// Frees all that a dead str holds apart from its own block.
    #[inline]
    pub(super) fn release_parts(&self) {
        if self.state.get() & (COMPACT | ASCII | INTERNED_MASK) != COMPACT | ASCII {
            self.release_extras();
        }
    }

    #[inline(never)]
    fn release_extras(&self) {
        if self.interning() != 0 {
            intern::forget(self);
        }
        if let Some(cached) = self.cached() {
            cached.forget_utf8();
        }
        if !self.is_compact() {
            // SAFETY: the characters are NULL or a block of their own.
            unsafe { memory::free(self.data()) }
        }
    }

    /// The number of code points.
    #[inline]
    pub fn len(&self) -> usize {
        self.length
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.length == 0
    }

    #[inline]
    pub fn is_ascii(&self) -> bool {
        self.state.get() & ASCII != 0
    }

    #[inline]
    pub fn is_compact(&self) -> bool {
        self.state.get() & COMPACT != 0
    }

    #[inline]
    pub fn form(&self) -> Form {
        match (self.state.get() & KIND_MASK) >> KIND_SHIFT {
            _ if self.is_ascii() => Form::Ascii,
            2 => Form::Ucs2,
            4 => Form::Ucs4,
            _ => Form::Latin1,
        }
    }

    /// Where the characters start: C's `PyUnicode_DATA`.
    #[inline]
    pub fn data(&self) -> *mut u8 {
        let start = self.as_ptr().cast::<u8>();
        if self.is_compact() {
            return start.wrapping_add(if self.is_ascii() {
                size_of::<Self>()
            } else {
                size_of::<Cached>()
            });
        }
        // SAFETY: a str that is not compact is indirect.
        unsafe { (*start.cast::<Indirect>()).characters.get() }
    }

    #[inline]
    fn units<Unit>(&self, count: usize) -> &[Unit] {
        // An instance that only `tp_alloc` has seen is empty, and has no characters to point to.
        let start = NonNull::new(self.data().cast()).unwrap_or(NonNull::dangling());
        // SAFETY: callers ask for the stored characters, which do not change once the str is shared.
        unsafe { slice::from_raw_parts(start.as_ptr(), count) }
    }

    #[inline]
    pub fn contents(&self) -> CodePoints<'_> {
        match self.form() {
            Form::Ascii | Form::Latin1 => CodePoints::Latin1(self.units(self.length)),
            Form::Ucs2 => CodePoints::Ucs2(self.units(self.length)),
            Form::Ucs4 => CodePoints::Ucs4(self.units(self.length)),
        }
    }

    #[inline]
    pub fn code_points(&self) -> impl DoubleEndedIterator<Item = u32> + ExactSizeIterator + Clone {
        self.contents().iter()
    }

    #[inline]
    pub fn code_point(&self, index: usize) -> Option<u32> {
        self.contents().get(index)
    }

    #[inline]
    fn stored_bytes(&self) -> &[u8] {
        self.units(self.length * self.form().unit_size())
    }

    #[inline]
    pub fn ascii_bytes(&self) -> Option<&[u8]> {
        self.is_ascii().then(|| self.units(self.length))
    }

    /// Equal strings are stored alike, since each is as narrow as it can be.
    #[inline]
    pub fn same_text(&self, other: &Self) -> bool {
        self.is(other) || self.length == other.length && self.stored_bytes() == other.stored_bytes()
    }

    #[inline]
    pub fn text_hash(&self) -> isize {
        if self.hash.get() == NOT_HASHED {
            self.hash.set(hash_bytes(self.stored_bytes()));
        }
        self.hash.get()
    }

    pub(super) fn is_static(&self) -> bool {
        self.state.get() & STATICALLY_ALLOCATED != 0
    }

    #[inline]
    pub(super) fn interning(&self) -> u32 {
        self.state.get() & INTERNED_MASK
    }

    pub(super) fn set_interning(&self, interning: u32) {
        self.state.set(self.state.get() & !INTERNED_MASK | interning);
    }

    /// ASCII needs no cache, being its own UTF-8.
    #[inline]
    fn cached(&self) -> Option<&Cached> {
        // SAFETY: every str that is not ASCII starts so.
        (!self.is_ascii()).then(|| unsafe { &*self.as_ptr().cast() })
    }

    /// The UTF-8 form, which a NUL follows, if it needs no encoding or was remembered.
    #[inline]
    pub(super) fn known_utf8(&self) -> Option<&[u8]> {
        let Some(cached) = self.cached() else { return self.ascii_bytes() };
        // SAFETY: a filled cache lasts as long as the str.
        NonNull::new(cached.utf8.get())
            .map(|utf8| unsafe { slice::from_raw_parts(utf8.as_ptr(), cached.utf8_length.get()) })
    }

    pub(super) fn remember_utf8(&self, utf8: &[u8]) -> PyResult<&[u8]> {
        let cached = self.cached().expect("ASCII is always known");
        let block = memory::allocate(utf8.len() + 1)?.as_ptr();
        cached.utf8.set(block);
        cached.utf8_length.set(utf8.len());
        // SAFETY: the block has room for the bytes and a NUL, and lasts as long as the str.
        unsafe {
            block.copy_from_nonoverlapping(utf8.as_ptr(), utf8.len());
            block.add(utf8.len()).write(0);
            Ok(slice::from_raw_parts(block, utf8.len()))
        }
    }

    /// Whether no one can have relied on the characters yet.
    pub fn is_writable(&self) -> bool {
        self.reference_count() == 1
            && self.hash.get() == NOT_HASHED
            && self.interning() == 0
            && self.is_exactly(&STR_TYPE)
    }

    /// Overwrites characters from `index` on, each cut to the width of the str.
    ///
    /// # Safety
    /// Nothing else is looking at the characters.
    #[inline]
    pub unsafe fn write_at(&self, index: usize, run: CodePoints) {
        assert!(index <= self.length && run.len() <= self.length - index);
        let start = self.data().wrapping_add(index * self.form().unit_size());
        let each = run.iter().enumerate();
        // SAFETY: the run fits, and the caller promises that nobody is reading.
        unsafe {
            match (self.form(), run) {
                (Form::Ascii | Form::Latin1, CodePoints::Latin1(bytes)) => {
                    start.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
                }
                (Form::Ascii | Form::Latin1, _) => {
                    each.for_each(|(at, code)| start.add(at).write(code as u8))
                }
                (Form::Ucs2, _) => {
                    each.for_each(|(at, code)| start.cast::<u16>().add(at).write(code as u16))
                }
                (Form::Ucs4, _) => {
                    each.for_each(|(at, code)| start.cast::<u32>().add(at).write(code))
                }
            }
        }
    }
}
