//! UTF-8, ASCII and Latin-1, which leave ASCII as it is.

use core::ops::RangeInclusive;

use super::Handler;
use super::decoding::{Decoder, Fault};
use super::encoding::{Encoder, Family};
use crate::prelude::*;

pub struct Codec {
    /// As errors give it.
    pub name: &'static str,
    family: Family,
    /// Appends what it can decode, up to the first fault.
    read: fn(&[u8], &mut Text) -> Option<Fault>,
    /// The last character that it can encode.
    greatest: char,
    unencodable_reason: &'static str,
}

pub static UTF_8: Codec = Codec {
    name: "utf-8",
    family: Family::Utf8,
    read: read_utf8,
    greatest: char::MAX,
    unencodable_reason: "surrogates not allowed",
};

pub static ASCII: Codec = Codec {
    name: "ascii",
    family: Family::Narrow,
    read: read_ascii,
    greatest: '\x7F',
    unencodable_reason: "ordinal not in range(128)",
};

pub static LATIN_1: Codec = Codec {
    name: "latin-1",
    family: Family::Narrow,
    read: read_latin1,
    greatest: 'ÿ',
    unencodable_reason: "ordinal not in range(256)",
};

impl Codec {
    #[inline]
    pub fn decode(&self, bytes: &[u8], handler: Handler) -> PyResult<Owned<Str>> {
        if bytes.is_ascii() {
            return Str::from_ascii(bytes);
        }
        let mut text = Text::new();
        self.decode_into(&mut text, bytes, handler, true)?;
        text.finish()
    }

    /// Appends the text, and returns how many bytes it came from: all of them if the input is
    /// final, and otherwise all but those of an unfinished character at the end.
    pub fn decode_into(
        &self,
        text: &mut Text,
        bytes: &[u8],
        handler: Handler,
        is_final: bool,
    ) -> PyResult<usize> {
        let decoder = Decoder { name: self.name, handler, is_final, has_shortcuts: true };
        decoder.append(text, bytes, 0, |rest, text| Ok((self.read)(rest, text)))
    }

    pub fn encode(&self, text: &Str, handler: Handler) -> PyResult<Owned<Bytes>> {
        if let Some(ascii) = text.ascii_bytes() {
            return Bytes::new(ascii);
        }
        let write = |code_point, output: &mut Text| {
            let character =
                char::from_u32(code_point).filter(|&character| character <= self.greatest);
            match character {
                Some(character) if self.family == Family::Utf8 => output.push_char(character),
                Some(character) => output.push_bytes(&[character as u8]),
                None => {}
            }
            Ok(character.is_some())
        };
        Encoder {
            name: self.name,
            reason: self.unencodable_reason,
            family: self.family,
            handler,
            write,
        }
        .encode(text, &[])
    }
}

/// What follows 0xED in the three bytes of a surrogate.
const SURROGATE_SECOND_BYTES: RangeInclusive<u8> = 0xA0..=0xBF;

fn read_utf8(bytes: &[u8], text: &mut Text) -> Option<Fault> {
    let error = str::from_utf8(bytes).err();
    let (valid, rest) = bytes.split_at(error.map_or(bytes.len(), |error| error.valid_up_to()));
    text.push_bytes(valid);
    let Some(length) = error?.error_len() else {
        return Some(Fault::unfinished(bytes, valid.len(), "unexpected end of data"));
    };
    let reason = if matches!(rest[0], 0xC2..=0xF4) {
        "invalid continuation byte"
    } else {
        "invalid start byte"
    };
    let is_half_a_surrogate =
        matches!(rest, [0xED, second] if SURROGATE_SECOND_BYTES.contains(second));
    Some(Fault { start: valid.len(), length, reason, is_unfinished: is_half_a_surrogate })
}

fn read_ascii(bytes: &[u8], text: &mut Text) -> Option<Fault> {
    let start = bytes.iter().position(|byte| !byte.is_ascii());
    text.push_bytes(&bytes[..start.unwrap_or(bytes.len())]);
    Some(Fault::new(start?, 1, ASCII.unencodable_reason))
}

pub(super) fn read_latin1(bytes: &[u8], text: &mut Text) -> Option<Fault> {
    bytes.iter().for_each(|&byte| text.push_char(byte.into()));
    None
}
