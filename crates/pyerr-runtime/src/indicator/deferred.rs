//! An error whose instance has not been built, because nobody has looked yet.
//!
//! **Invariant:** a deferred error holds exactly the references that its instance would, and its
//! instance can be built without running foreign code. `exceptions::lazy` says which errors qualify.

use core::arch::asm;
use core::arch::x86_64::{__m128i, _mm_cmpgt_epi8, _mm_movemask_epi8, _mm_setzero_si128};
use core::cell::{Cell, UnsafeCell};
use core::hint::cold_path;
use core::mem::{MaybeUninit, forget};

use crate::exceptions::lazy::{self, Arguments};
use crate::prelude::*;
use crate::thread::ThreadState;

const CHUNK: usize = size_of::<__m128i>();
const BUFFER_CHUNKS: usize = 64;

const HOLDS_VALUE: u8 = 1;
const HOLDS_CLASS: u8 = 2;
const HOLDS_CONTEXT: u8 = 4;

/// Which [`Arguments`] are stored.
#[derive(Clone, Copy)]
#[repr(u8)]
pub(super) enum Payload {
    Nothing,
    Message,
    AsciiMessage,
    Value,
    Errno,
    ErrnoAndFilename,
}

/// All zeroes is empty. While it is empty, `value` and `context` are too.
pub(crate) struct Deferred {
    class: Field<Type>,
    payload: Cell<Payload>,
    /// Which fields hold a counted reference, so that the common kinds are discarded quickly.
    held: Cell<u8>,
    errno: Cell<c_int>,
    value: Field,
    /// The exception that was being handled at the raise.
    context: Field,
    text_start: Cell<u32>,
    text_end: Cell<u32>,
    buffer: UnsafeCell<[__m128i; BUFFER_CHUNKS]>,
}

impl Deferred {
    #[inline]
    pub(super) fn is_set(&self) -> bool {
        self.class.is_set()
    }

    /// # Safety
    /// The indicator does not change while the result is in use.
    #[inline]
    pub(super) unsafe fn class(&self) -> Option<&Type> {
        // SAFETY: the caller's promise.
        unsafe { self.class.peek() }
    }

    /// Lets `write` store the text for the next `set`, and say how long it is.
    ///
    /// # Safety
    /// `write` fills as many bytes as it says, and does not touch the indicator.
    #[inline(always)]
    pub(super) unsafe fn store_written(
        &self,
        write: impl FnOnce(&mut [MaybeUninit<u8>]) -> Option<usize>,
    ) -> bool {
        // SAFETY: nothing else uses the buffer while the indicator is empty.
        let buffer =
            unsafe { &mut *self.buffer.get().cast::<[MaybeUninit<u8>; BUFFER_CHUNKS * CHUNK]>() };
        let Some(length) = write(buffer) else { return false };
        self.text_start.set(0);
        self.text_end.set(length as u32);
        true
    }

    /// Stores a message or a file name, if it fits.
    #[inline(always)]
    pub(super) fn store_text(&self, text: &[u8]) -> bool {
        // SAFETY: the length is that of what was copied.
        unsafe {
            self.store_written(|buffer| {
                Some(buffer.get_mut(..text.len())?.write_copy_of_slice(text).len())
            })
        }
    }

    /// Stores a C string if it is ASCII and fits. Measuring, checking and copying are one pass.
    ///
    /// # Safety
    /// `text` is terminated.
    #[inline(always)]
    pub(super) unsafe fn store_ascii(&self, text: *const c_char) -> bool {
        let start = text.addr() % CHUNK;
        let chunks = text.wrapping_sub(start).cast::<__m128i>();
        let mut before_text = (1_u32 << start) - 1;
        for index in 0..BUFFER_CHUNKS {
            // SAFETY: an aligned chunk that holds a byte of the string lies within a mapped page.
            // The load is assembly because Rust's own may not reach past the string's end.
            let ordinary_bytes = unsafe {
                let chunk: __m128i;
                asm!(
                    "movdqa {}, [{}]",
                    out(xmm_reg) chunk,
                    in(reg) chunks.wrapping_add(index),
                    options(pure, readonly, nostack, preserves_flags),
                );
                (*self.buffer.get())[index] = chunk;
                _mm_movemask_epi8(_mm_cmpgt_epi8(chunk, _mm_setzero_si128())).cast_unsigned()
            };
            // As signed bytes, both the terminator and all that is not ASCII are at most zero.
            let stops = (ordinary_bytes | before_text) ^ 0xFFFF;
            if stops != 0 {
                let end = index * CHUNK + stops.trailing_zeros() as usize;
                self.text_start.set(start as u32);
                self.text_end.set(end as u32);
                // SAFETY: that byte is the terminator, or comes before it.
                return unsafe { text.add(end - start).read() } == 0;
            }
            before_text = 0;
        }
        false
    }

    #[inline]
    pub(super) fn store_value(&self, value: &Object) {
        self.value.fill(value.owned());
        self.held.set(HOLDS_VALUE);
    }

    #[inline]
    pub(super) fn store_errno(&self, errno: c_int) {
        self.errno.set(errno);
    }

    /// Makes this the error, with what was just stored. The indicator must be empty.
    #[inline(always)]
    pub(super) fn set(&self, state: &ThreadState, class: &Type, payload: Payload) -> Raised {
        self.payload.set(payload);
        if !class.is_immortal() {
            self.held.set(self.held.get() | HOLDS_CLASS);
        }
        self.class.fill(class.owned());
        if let Some(context) = state.outermost_handled().get() {
            cold_path();
            self.context.fill(context);
            self.held.set(self.held.get() | HOLDS_CONTEXT);
        }
        Raised
    }

    #[inline(always)]
    pub(super) fn discard(&self, state: &ThreadState) {
        // A class that is not held is immortal, and needs no release.
        if self.held.get() == 0 {
            return forget(self.class.take());
        }
        cold_path();
        match self.held.replace(0) {
            HOLDS_VALUE => {
                forget(self.class.take());
                self.value.clear();
            }
            HOLDS_CLASS if !self.has_finalizer() => self.class.clear(),
            _ => self.replace(state, None),
        }
    }

    /// A class may gain a `__del__` after the raise, and that must see an instance.
    #[inline(always)]
    fn has_finalizer(&self) -> bool {
        // SAFETY: nothing runs while the class is examined.
        unsafe { self.class() }.is_some_and(|class| class.slots().tp_finalize.is_some())
    }

    /// Puts `error` in this one's place, and then releases what this one held.
    #[inline(never)]
    pub(super) fn replace(&self, state: &ThreadState, error: Option<Owned>) {
        if self.has_finalizer() {
            let instance = self.build(state);
            state.raised().set(error);
            return drop(instance);
        }
        // In the order in which an instance lets go of them.
        let held = (self.value.take(), self.context.take(), self.class.take());
        self.held.set(0);
        state.raised().set(error);
        drop(held);
    }

    /// Empties this, and returns the instance that it stood for, or MemoryError's.
    #[inline(never)]
    pub(super) fn build(&self, state: &ThreadState) -> Option<Owned> {
        let (class, value, context) = (self.class.take()?, self.value.take(), self.context.take());
        self.held.set(0);
        let text = || {
            let (start, end) = (self.text_start.get() as usize, self.text_end.get() as usize);
            // SAFETY: the range was stored, and building raises nothing that stores another.
            unsafe {
                core::slice::from_raw_parts(self.buffer.get().cast::<u8>().add(start), end - start)
            }
        };
        let arguments = match (self.payload.get(), value) {
            (_, Some(value)) => Arguments::Value(value),
            (Payload::Message, _) => Arguments::Message(text()),
            (Payload::AsciiMessage, _) => Arguments::AsciiMessage(text()),
            (Payload::Errno, _) => Arguments::Errno { code: self.errno.get(), filename: None },
            (Payload::ErrnoAndFilename, _) => {
                Arguments::Errno { code: self.errno.get(), filename: Some(text()) }
            }
            (Payload::Nothing | Payload::Value, _) => Arguments::Nothing,
        };
        let Ok(instance) = lazy::build(&class, arguments) else {
            return state.raised().take();
        };
        if let Some(context) = context {
            instance.context.fill(context);
        }
        Some(instance.into_object())
    }
}
