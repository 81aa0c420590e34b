//! A growing text, on the stack while it is short.

use core::mem::MaybeUninit;
use core::ptr;

use crate::memory;
use crate::prelude::*;

const INLINE_CAPACITY: usize = 256;

/// UTF-8 in which each surrogate is a three-byte sequence of its own, so that it can hold any str.
///
/// Appending cannot fail. If memory runs out the text stops growing, and reading it gives MemoryError.
pub struct Text {
    /// NULL while the text is inline.
    heap: *mut u8,
    length: usize,
    capacity: usize,
    is_truncated: bool,
    inline: MaybeUninit<[u8; INLINE_CAPACITY]>,
}

impl Text {
    #[inline]
    pub const fn new() -> Self {
        Self {
            heap: ptr::null_mut(),
            length: 0,
            capacity: INLINE_CAPACITY,
            is_truncated: false,
            inline: MaybeUninit::uninit(),
        }
    }

    /// The length in bytes.
    #[inline]
    pub fn len(&self) -> usize {
        self.length
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.length == 0
    }

    /// What was written, or MemoryError if some of it was lost.
    #[inline]
    pub fn bytes(&self) -> PyResult<&[u8]> {
        if self.is_truncated { Err(indicator::no_memory()) } else { Ok(self.written()) }
    }

    /// What was written, whether or not all of it could be.
    #[inline]
    pub fn written(&self) -> &[u8] {
        let start =
            if self.heap.is_null() { self.inline.as_ptr().cast() } else { self.heap.cast_const() };
        // SAFETY: the first `length` bytes are written.
        unsafe { core::slice::from_raw_parts(start, self.length) }
    }

    pub fn finish(&self) -> PyResult<Owned<Str>> {
        Str::from_text_bytes(self.bytes()?)
    }

    #[inline]
    fn start(&mut self) -> *mut u8 {
        if self.heap.is_null() { self.inline.as_mut_ptr().cast() } else { self.heap }
    }

    /// Lengthens the text by `count` bytes, which the caller must write.
    #[inline]
    fn extend(&mut self, count: usize) -> Option<*mut u8> {
        if count > self.capacity - self.length && !self.grow(count) {
            return None;
        }
        self.length += count;
        Some(self.start().wrapping_add(self.length - count))
    }

    #[cold]
    fn grow(&mut self, additional: usize) -> bool {
        let capacity = self.length.saturating_add(additional).max(self.capacity.saturating_mul(2));
        // SAFETY: the heap block is NULL or ours.
        let block = unsafe { memory::domains::OBJECT.reallocate(self.heap, capacity) };
        if block.is_null() {
            self.is_truncated = true;
            return false;
        }
        if self.heap.is_null() {
            // SAFETY: the new block is larger than the inline text.
            unsafe { ptr::copy_nonoverlapping(self.inline.as_ptr().cast(), block, self.length) };
        }
        (self.heap, self.capacity) = (block, capacity);
        true
    }

    /// Appends bytes that are already in this encoding.
    #[inline]
    pub fn push_bytes(&mut self, bytes: &[u8]) {
        if let Some(end) = self.extend(bytes.len()) {
            // SAFETY: `extend` made room.
            unsafe { ptr::copy_nonoverlapping(bytes.as_ptr(), end, bytes.len()) };
        }
    }

    #[inline]
    pub fn push_str(&mut self, text: &str) {
        self.push_bytes(text.as_bytes());
    }

    /// Appends bytes from C, with U+FFFD for each sequence that is not UTF-8.
    pub fn push_lossy(&mut self, bytes: &[u8]) {
        if bytes.is_ascii() {
            return self.push_bytes(bytes);
        }
        for chunk in bytes.utf8_chunks() {
            self.push_str(chunk.valid());
            if !chunk.invalid().is_empty() {
                self.push_char(char::REPLACEMENT_CHARACTER);
            }
        }
    }

    #[inline]
    pub fn push_char(&mut self, character: char) {
        self.push_str(character.encode_utf8(&mut [0; 4]));
    }

    /// Appends a character or a surrogate.
    #[inline]
    pub fn push_code_point(&mut self, code_point: u32) {
        match char::from_u32(code_point) {
            Some(character) => self.push_char(character),
            None => self.push_bytes(&[
                0xED,
                0x80 | (code_point >> 6 & 0x3F) as u8,
                0x80 | (code_point & 0x3F) as u8,
            ]),
        }
    }

    /// Appends an ASCII character `count` times.
    pub fn push_repeated(&mut self, ascii: u8, count: usize) {
        self.insert_repeated(self.length, ascii, count);
    }

    /// Inserts an ASCII character `count` times at a byte offset, to pad what follows it.
    pub fn insert_repeated(&mut self, offset: usize, ascii: u8, count: usize) {
        let moved = self.written()[offset..].len();
        if self.extend(count).is_some() {
            // SAFETY: `offset` is within the old text, and `extend` made room after it.
            unsafe {
                let gap = self.start().add(offset);
                ptr::copy(gap, gap.add(count), moved);
                gap.write_bytes(ascii, count);
            }
        }
    }

    /// Shortens the text to a length that it had before.
    pub fn truncate(&mut self, length: usize) {
        self.length = self.length.min(length);
    }

    /// Keeps at most `limit` code points after a byte offset, and returns how many there now are.
    pub fn clip(&mut self, offset: usize, limit: usize) -> usize {
        let mut starts =
            self.written().iter().enumerate().skip(offset).filter(|&(_, byte)| byte & 0xC0 != 0x80);
        let kept = starts.by_ref().take(limit).count();
        if let Some((end, _)) = starts.next() {
            self.length = end;
        }
        kept
    }

    #[inline]
    pub fn write<P: Piece + ?Sized>(&mut self, piece: &P) -> PyResult<()> {
        piece.write_to(self)
    }

    #[doc(hidden)]
    pub fn write_template(&mut self, template: &str, pieces: &[&dyn Piece]) -> PyResult<()> {
        let mut rest = template.as_bytes();
        for piece in pieces {
            let hole = rest
                .windows(2)
                .position(|pair| pair == b"{}")
                .expect("the macro counted the holes");
            self.push_bytes(&rest[..hole]);
            piece.write_to(self)?;
            rest = &rest[hole + 2..];
        }
        self.push_bytes(rest);
        Ok(())
    }

    #[doc(hidden)]
    pub fn format(template: &str, pieces: &[&dyn Piece]) -> PyResult<Owned<Str>> {
        let mut text = Self::new();
        text.write_template(template, pieces)?;
        text.finish()
    }
}

impl Default for Text {
    fn default() -> Self {
        Self::new()
    }
}

impl Drop for Text {
    #[inline]
    fn drop(&mut self) {
        if !self.heap.is_null() {
            // SAFETY: the block is ours.
            unsafe { memory::free(self.heap) }
        }
    }
}

impl core::fmt::Write for Text {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.push_str(text);
        Ok(())
    }
}
