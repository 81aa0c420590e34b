//! What sets each encoding apart: its names, and how it reads and writes a character.

use core::ops::RangeInclusive;

use crate::prelude::*;

/// An encoding that agrees with ASCII on ASCII.
pub struct Codec {
    /// As errors give it.
    pub(super) name: &'static str,
    usual_names: &'static [&'static str],
    aliases: &'static [&'static str],
    /// Appends what it can decode, up to the first fault.
    pub(super) read: fn(&[u8], &mut Text) -> Option<Fault>,
    /// The bytes of a character, if it has any.
    pub(super) write: fn(char, &mut [u8; 4]) -> Option<&[u8]>,
    pub(super) unencodable_reason: &'static str,
    /// Whether `surrogatepass` applies.
    pub(super) passes_surrogates: bool,
}

/// Bytes that cannot be decoded.
#[derive(Clone, Copy)]
pub(super) struct Fault {
    pub start: usize,
    pub length: usize,
    pub reason: &'static str,
    /// More input might complete the character.
    pub is_unfinished: bool,
}

static CODECS: [&Codec; 3] = [&UTF_8, &ASCII, &LATIN_1];

pub static UTF_8: Codec = Codec {
    name: "utf-8",
    usual_names: &["utf_8", "utf8"],
    aliases: &["u8", "utf", "utf8_ucs2", "utf8_ucs4", "cp65001"],
    read: read_utf8,
    write: |character, space| Some(character.encode_utf8(space).as_bytes()),
    unencodable_reason: "surrogates not allowed",
    passes_surrogates: true,
};

#[rustfmt::skip]
pub static ASCII: Codec = Codec {
    name: "ascii",
    usual_names: &["ascii", "us_ascii"],
    aliases: &[
        "646", "ansi_x3_4_1968", "ansi_x3.4_1986", "cp367", "csascii", "ibm367", "iso646_us", "iso_646.irv_1991",
        "iso_ir_6", "us",
    ],
    read: read_ascii,
    write: |character, space| write_byte(character, space).filter(|_| character.is_ascii()),
    unencodable_reason: "ordinal not in range(128)",
    passes_surrogates: false,
};

pub static LATIN_1: Codec = Codec {
    name: "latin-1",
    usual_names: &["latin_1", "latin1", "iso_8859_1", "iso8859_1"],
    aliases: &[
        "8859",
        "cp819",
        "csisolatin1",
        "ibm819",
        "iso8859",
        "iso_8859_1_1987",
        "iso_ir_100",
        "l1",
        "latin",
    ],
    read: read_latin1,
    write: write_byte,
    unencodable_reason: "ordinal not in range(256)",
    passes_surrogates: false,
};

/// The codec, and whether the name is one of its usual ones. Case and punctuation do not matter.
pub(super) fn find(name: &[u8]) -> Option<(&'static Codec, bool)> {
    let words = name
        .split(|&byte| !byte.is_ascii_alphanumeric() && byte != b'.')
        .filter(|word| !word.is_empty());
    let normal = words.flat_map(|word| [b"_", word]).skip(1).flatten().map(u8::to_ascii_lowercase);
    let undotted = normal.clone().map(|byte| if byte == b'.' { b'_' } else { byte });
    CODECS.into_iter().find_map(|codec| {
        let is_usual = codec.usual_names.iter().any(|usual| normal.clone().eq(usual.bytes()));
        // The first usual name is the only one that must be spelled without dots.
        let mut others = codec.usual_names[1..].iter().chain(codec.aliases);
        let is_other =
            |other: &&str| normal.clone().eq(other.bytes()) || undotted.clone().eq(other.bytes());
        (is_usual || others.any(is_other)).then_some((codec, is_usual))
    })
}

/// What follows 0xED in the three bytes of a surrogate.
pub(super) const SURROGATE_SECOND_BYTES: RangeInclusive<u8> = 0xA0..=0xBF;

fn read_utf8(bytes: &[u8], text: &mut Text) -> Option<Fault> {
    let error = str::from_utf8(bytes).err();
    let (valid, rest) = bytes.split_at(error.map_or(bytes.len(), |error| error.valid_up_to()));
    text.push_bytes(valid);
    let (length, reason) = match error?.error_len() {
        None => (rest.len(), "unexpected end of data"),
        Some(length) if matches!(rest[0], 0xC2..=0xF4) => (length, "invalid continuation byte"),
        Some(length) => (length, "invalid start byte"),
    };
    let is_half_a_surrogate =
        matches!(rest, [0xED, second] if SURROGATE_SECOND_BYTES.contains(second));
    Some(Fault {
        start: valid.len(),
        length,
        reason,
        is_unfinished: error?.error_len().is_none() || is_half_a_surrogate,
    })
}

fn read_ascii(bytes: &[u8], text: &mut Text) -> Option<Fault> {
    let start = bytes.iter().position(|byte| !byte.is_ascii());
    text.push_bytes(&bytes[..start.unwrap_or(bytes.len())]);
    Some(Fault { start: start?, length: 1, reason: ASCII.unencodable_reason, is_unfinished: false })
}

fn read_latin1(bytes: &[u8], text: &mut Text) -> Option<Fault> {
    bytes.iter().for_each(|&byte| text.push_char(byte.into()));
    None
}

fn write_byte(character: char, space: &mut [u8; 4]) -> Option<&[u8]> {
    space[0] = character.try_into().ok()?;
    Some(&space[..1])
}
