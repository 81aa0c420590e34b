//! The values that can fill a `{}` in a message.

use core::fmt::{Arguments, Write};

use crate::prelude::*;

pub trait Piece {
    /// Fails only if the piece runs code that raises.
    fn write_to(&self, text: &mut Text) -> PyResult<()>;
}

/// An object's repr: C's `%R`.
pub struct ReprOf<'a>(pub &'a Object);

/// An object's str: C's `%S`.
pub struct StrOf<'a>(pub &'a Object);

/// A piece cut to so many characters: C's `%.200s`.
pub struct Clipped<P>(pub P, pub usize);

impl Piece for ReprOf<'_> {
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        self.0.repr()?.write_to(text)
    }
}

impl Piece for StrOf<'_> {
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        self.0.str()?.write_to(text)
    }
}

impl<P: Piece> Piece for Clipped<P> {
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        let start = text.len();
        self.0.write_to(text)?;
        text.clip(start, self.1);
        Ok(())
    }
}

impl<P: Piece + ?Sized> Piece for &P {
    #[inline]
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        P::write_to(self, text)
    }
}

impl<P: Piece + View> Piece for Owned<P> {
    #[inline]
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        P::write_to(self, text)
    }
}

impl Piece for Text {
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        text.push_bytes(self.bytes()?);
        Ok(())
    }
}

macro_rules! infallible_pieces {
    (|$value:ident, $text:ident| $($($piece:ty),+ => $write:expr;)*) => {$($(
        impl Piece for $piece {
            #[inline]
            fn write_to(&self, $text: &mut Text) -> PyResult<()> {
                let $value = self;
                $write;
                Ok(())
            }
        }
    )+)*};
}

infallible_pieces! { |value, text|
    str, String => text.push_str(value);
    char => text.push_char(*value);
    CStr => text.push_lossy(value.to_bytes());
    [u8] => text.push_lossy(value);
    Str => value.append_to(text);
    Type => text.push_lossy(value.c_name().to_bytes());
    u8, i32, u32, i64, u64, isize, usize => text.push_str(itoa::Buffer::new().format(*value));
    Arguments<'_> => _ = text.write_fmt(*value);
}

#[doc(hidden)]
pub const fn count_holes(template: &str) -> usize {
    let (mut rest, mut holes) = (template.as_bytes(), 0);
    while let [first, tail @ ..] = rest {
        holes += (*first == b'{' && matches!(tail, [b'}', ..])) as usize;
        rest = tail;
    }
    holes
}
