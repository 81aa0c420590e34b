//! Decoding in the C library's current locale.

use super::Handler;
use super::decoding::raise_at;
use super::handler::ESCAPE_OFFSET;
use super::table::Fault;
use crate::prelude::*;

unsafe extern "C" {
    fn mbrtowc(
        wide: *mut libc::wchar_t,
        bytes: *const u8,
        size: usize,
        state: *mut libc::mbstate_t,
    ) -> isize;
}

pub fn decode_locale(bytes: &CStr, handler: Handler) -> PyResult<Owned<Str>> {
    if !matches!(handler, Handler::Strict | Handler::SurrogateEscape) {
        return Err(raise!(ValueError, "unsupported error handler"));
    }
    let (bytes, mut start, mut text) = (bytes.to_bytes(), 0, Text::new());
    while start < bytes.len() {
        let (code_point, length) = match first_character(&bytes[start..]) {
            Some((character, length)) => (character.into(), length),
            None if handler == Handler::SurrogateEscape => {
                (ESCAPE_OFFSET + u32::from(bytes[start]), 1)
            }
            None => {
                let fault =
                    Fault { start, length: 1, reason: "decoding error", is_unfinished: false };
                return Err(raise_at("locale", bytes, fault));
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
