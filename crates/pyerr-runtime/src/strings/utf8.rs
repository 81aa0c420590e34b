//! Moving between a str and UTF-8, which is what Rust, C and a [`Text`] speak.

use super::codecs::{Handler, UTF_8};
use super::{CodePoints, Form};
use crate::prelude::*;

impl Str {
    #[inline]
    pub fn new(text: &str) -> PyResult<Owned<Self>> {
        Self::from_text_bytes(text.as_bytes())
    }

    /// Decodes strictly, raising UnicodeDecodeError.
    #[inline]
    pub fn from_utf8(bytes: &[u8]) -> PyResult<Owned<Self>> {
        if bytes.is_ascii() {
            Self::from_ascii(bytes)
        } else {
            UTF_8.decode(bytes, Handler::Strict)
        }
    }

    /// From bytes in the encoding of a [`Text`].
    #[inline]
    pub fn from_text_bytes(bytes: &[u8]) -> PyResult<Owned<Self>> {
        if bytes.is_ascii() { Self::from_ascii(bytes) } else { Self::from_multibyte(bytes) }
    }

    fn from_multibyte(bytes: &[u8]) -> PyResult<Owned<Self>> {
        let (length, form) =
            (count_code_points(bytes), code_points(bytes).max().map_or(Form::Ascii, Form::holding));
        if length == 1 {
            return Self::from_code_point(code_points(bytes).sum());
        }
        // SAFETY: the loop writes one character for each that was counted.
        let this = unsafe { Self::allocate(length, form) }?;
        for (index, code_point) in code_points(bytes).enumerate() {
            // SAFETY: the str is not shared yet.
            unsafe { this.write_at(index, CodePoints::Ucs4(&[code_point])) };
        }
        Ok(this)
    }

    /// Decodes a file name, as `PyUnicode_DecodeFSDefault` does.
    pub fn from_path(bytes: &[u8]) -> PyResult<Owned<Self>> {
        UTF_8.decode(bytes, Handler::SurrogateEscape)
    }

    pub fn to_path(&self) -> PyResult<Owned<Bytes>> {
        UTF_8.encode(self, Handler::SurrogateEscape)
    }

    /// The cached UTF-8, which a NUL follows. A surrogate raises UnicodeEncodeError.
    #[inline]
    pub fn as_utf8(&self) -> PyResult<&str> {
        let bytes = self.known_utf8().map_or_else(|| self.cache_utf8(), Ok)?;
        // SAFETY: the bytes are ASCII, or came from the strict encoder.
        Ok(unsafe { str::from_utf8_unchecked(bytes) })
    }

    #[cold]
    fn cache_utf8(&self) -> PyResult<&[u8]> {
        self.remember_utf8(UTF_8.encode(self, Handler::Strict)?.as_bytes())
    }

    #[inline]
    pub fn append_to(&self, text: &mut Text) {
        match self.known_utf8() {
            Some(utf8) => text.push_bytes(utf8),
            None => self.code_points().for_each(|code_point| text.push_code_point(code_point)),
        }
    }

    #[inline]
    pub fn is_text(&self, text: &str) -> bool {
        match self.known_utf8() {
            Some(utf8) => utf8 == text.as_bytes(),
            None => self.code_points().eq(text.chars().map(u32::from)),
        }
    }
}

fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

fn count_code_points(text: &[u8]) -> usize {
    text.iter().filter(|&&byte| !is_continuation(byte)).count()
}

/// The code points of bytes in the encoding of a [`Text`], one for each leading byte.
pub(super) fn code_points(text: &[u8]) -> impl Iterator<Item = u32> {
    let sequences = text
        .chunk_by(|_, &next| is_continuation(next))
        .filter(|sequence| !is_continuation(sequence[0]));
    sequences.map(|sequence| {
        let lead = sequence[0] & (0x7F >> sequence[0].leading_ones().min(7));
        sequence[1..].iter().fold(lead.into(), |bits: u32, byte| bits << 6 | u32::from(byte & 0x3F))
    })
}
