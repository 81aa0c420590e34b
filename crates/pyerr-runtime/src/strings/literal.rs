//! Immortal ASCII strings in static memory, for names that the library looks up.

use core::cell::UnsafeCell;

use super::STR_TYPE;
use crate::prelude::*;

/// One byte a character, compact, ASCII, and statically allocated.
const STATE: u64 = 1 << 2 | 1 << 5 | 1 << 6 | 1 << 7;

/// `SIZE` counts the terminator.
#[repr(C)]
pub struct Literal<const SIZE: usize> {
    header: Object,
    length: usize,
    hash: UnsafeCell<isize>,
    state: u64,
    text: [u8; SIZE],
}

// SAFETY: the GIL serialises every access to an object.
unsafe impl<const SIZE: usize> Sync for Literal<SIZE> {}

impl<const SIZE: usize> Literal<SIZE> {
    pub const fn new(ascii: &str) -> Self {
        assert!(ascii.is_ascii());
        let mut text = [0; SIZE];
        text.split_at_mut(SIZE - 1).0.copy_from_slice(ascii.as_bytes());
        Self {
            header: Object::immortal(&STR_TYPE),
            length: SIZE - 1,
            hash: UnsafeCell::new(-1),
            state: STATE,
            text,
        }
    }

    #[inline]
    pub const fn as_str(&self) -> &Str {
        // SAFETY: this is the layout of a compact ASCII str.
        unsafe { &*core::ptr::from_ref(self).cast() }
    }
}

/// A `&'static Str` that costs nothing at run time: `name!("__notes__")`.
#[macro_export]
macro_rules! name {
    ($ascii:expr) => {{
        static LITERAL: $crate::strings::literal::Literal<{ $ascii.len() + 1 }> =
            $crate::strings::literal::Literal::new($ascii);
        LITERAL.as_str()
    }};
}
