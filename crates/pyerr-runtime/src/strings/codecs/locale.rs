//! Decoding and encoding in the C library's current locale.

use super::Handler;
use super::decoding::Fault;
use super::handler::ESCAPE_OFFSET;
use super::policies::strict;
use crate::exceptions::Conversion;
use crate::prelude::*;

/// glibc's `MB_LEN_MAX`.
const LONGEST_CHARACTER: usize = 16;

unsafe extern "C" {
    fn mbrtowc(
        wide: *mut libc::wchar_t,
        bytes: *const u8,
        size: usize,
        state: *mut libc::mbstate_t,
    ) -> isize;
    fn wcrtomb(bytes: *mut u8, wide: libc::wchar_t, state: *mut libc::mbstate_t) -> isize;
}

fn escapes_surrogates(handler: Handler) -> PyResult<bool> {
    match handler {
        Handler::Strict => Ok(false),
        Handler::SurrogateEscape => Ok(true),
        _ => Err(raise!(ValueError, "unsupported error handler")),
    }
}

pub fn decode_locale(bytes: &CStr, handler: Handler) -> PyResult<Owned<Str>> {
    let escapes = escapes_surrogates(handler)?;
    let (bytes, mut start, mut text) = (bytes.to_bytes(), 0, Text::new());
    while start < bytes.len() {
        let (code_point, length) = match first_character(&bytes[start..]) {
            Some((character, length)) => (character.into(), length),
            None if escapes => (ESCAPE_OFFSET + u32::from(bytes[start]), 1),
            None => {
                return Err(strict(
                    &*Fault::new(start, 1, "decoding error").to_error("locale", bytes)?,
                ));
            }
        };
        text.push_code_point(code_point);
        start += length;
    }
    text.finish()
}

/// The character, and how many bytes it takes.
fn first_character(bytes: &[u8]) -> Option<(char, usize)> {
    let mut wide = 0;
    // SAFETY: the size is that of the bytes, and a zeroed state is the initial one.
    let length =
        unsafe { mbrtowc(&raw mut wide, bytes.as_ptr(), bytes.len(), &mut core::mem::zeroed()) };
    char::from_u32(wide.cast_unsigned())
        .zip(usize::try_from(length).ok().filter(|&length| length > 0))
}

pub fn encode_locale(text: &Str, handler: Handler) -> PyResult<Owned<Bytes>> {
    if text.code_points().any(|code_point| code_point == 0) {
        return Err(raise!(ValueError, "embedded null character"));
    }
    let (escapes, mut output) = (escapes_surrogates(handler)?, Text::new());
    for (index, code_point) in text.code_points().enumerate() {
        let mut bytes = [0; LONGEST_CHARACTER];
        // SAFETY: there is room for any character, and a zeroed state is the initial one.
        let length = unsafe {
            wcrtomb(bytes.as_mut_ptr(), code_point.cast_signed(), &mut core::mem::zeroed())
        };
        match (u8::try_from(code_point.wrapping_sub(ESCAPE_OFFSET)), usize::try_from(length)) {
            (Ok(byte @ 0x80..), _) if escapes => output.push_bytes(&[byte]),
            (_, Ok(length)) => output.push_bytes(&bytes[..length]),
            _ => {
                return Err(strict(&*Conversion::Encode.new_error(
                    "locale",
                    text,
                    index..index + 1,
                    "encoding error",
                )?));
            }
        }
    }
    Bytes::new(output.bytes()?)
}
