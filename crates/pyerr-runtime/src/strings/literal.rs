//! Immortal ASCII strings in static memory, for names that the library looks up.

use super::Form;
use crate::prelude::*;

/// `SIZE` counts the terminator.
#[repr(C)]
pub struct Literal<const SIZE: usize> {
    header: Str,
    text: [u8; SIZE],
}

// SAFETY: the GIL serialises every access to an object.
unsafe impl<const SIZE: usize> Sync for Literal<SIZE> {}

impl<const SIZE: usize> Literal<SIZE> {
    pub const fn new(ascii: &str) -> Self {
        assert!(ascii.is_ascii());
        let mut text = [0; SIZE];
        text.split_at_mut(SIZE - 1).0.copy_from_slice(ascii.as_bytes());
        Self { header: Str::of_static(SIZE - 1, Form::Ascii), text }
    }

    #[inline]
    pub const fn as_str(&self) -> &Str {
        &self.header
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
