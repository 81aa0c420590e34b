//! Finding an encoding by name. A new one is a variant here and a line in `names.txt`.

use super::escapes::Escapes;
use super::{ASCII, CodePage, Codec, Handler, LATIN_1, UTF_8, Wide, utf7};
use crate::prelude::*;
use crate::values::ByteOrder::{Big, Little};

/// A line for each encoding: its own name, and then its aliases.
const NAMES: &str = include_str!("names.txt");
const UTF_8_SIGNATURE: &[u8] = "\u{FEFF}".as_bytes();

#[derive(Clone, Copy)]
pub enum Encoding {
    Plain(&'static Codec),
    SignedUtf8,
    Utf7,
    Wide(Wide),
    Escaped(Escapes),
    SingleByte(CodePage),
}

/// The name in lower case, with one underscore for each run of punctuation within it.
fn normalized(name: &[u8]) -> impl Iterator<Item = u8> + Clone {
    let words = name
        .split(|&byte| !byte.is_ascii_alphanumeric() && byte != b'.')
        .filter(|word| !word.is_empty());
    words.flat_map(|word| [b"_", word]).skip(1).flatten().map(u8::to_ascii_lowercase)
}

impl Encoding {
    pub(super) fn by_usual_name(name: &[u8]) -> Option<Self> {
        let (mut normal, mut length) = ([0; "iso_8859_1".len()], 0);
        for byte in normalized(name) {
            *normal.get_mut(length)? = byte;
            length += 1;
        }
        Some(match &normal[..length] {
            b"utf_8" | b"utf8" => Self::Plain(&UTF_8),
            b"ascii" | b"us_ascii" => Self::Plain(&ASCII),
            b"latin_1" | b"latin1" | b"iso_8859_1" | b"iso8859_1" => Self::Plain(&LATIN_1),
            b"utf_16" | b"utf16" => Self::Wide(Wide::UTF_16),
            b"utf_32" | b"utf32" => Self::Wide(Wide::UTF_32),
            _ => return None,
        })
    }

    /// Case and punctuation do not matter, but only an alias may have dots for underscores.
    pub fn named(name: &[u8]) -> Option<Self> {
        let is_spelled = |known: &str| normalized(name).eq(known.bytes());
        let is_dotted = |known: &str| {
            normalized(name).map(|byte| if byte == b'.' { b'_' } else { byte }).eq(known.bytes())
        };
        let own_name = NAMES.lines().find_map(|line| {
            let mut names = line.split(' ');
            names.next().filter(|own| {
                is_spelled(own) || names.any(|alias| is_spelled(alias) || is_dotted(alias))
            })
        })?;
        Some(match own_name {
            "utf_8_sig" => Self::SignedUtf8,
            "utf_7" => Self::Utf7,
            "utf_16_le" => Self::Wide(Wide::UTF_16.ordered(Little)),
            "utf_16_be" => Self::Wide(Wide::UTF_16.ordered(Big)),
            "utf_32_le" => Self::Wide(Wide::UTF_32.ordered(Little)),
            "utf_32_be" => Self::Wide(Wide::UTF_32.ordered(Big)),
            "unicode_escape" => Self::Escaped(Escapes::All),
            "raw_unicode_escape" => Self::Escaped(Escapes::Raw),
            "charmap" => Self::Plain(&LATIN_1),
            _ => Self::by_usual_name(own_name.as_bytes())
                .or_else(|| CodePage::called(own_name).map(Self::SingleByte))?,
        })
    }

    /// What starts the names of libpython's functions for it, such as `utf_8_encode`.
    pub fn function_prefix(self) -> String {
        let name = match self {
            Self::Plain(codec) => codec.name,
            Self::SignedUtf8 => UTF_8.name,
            Self::Utf7 => "utf-7",
            Self::Wide(wide) => wide.name(),
            Self::Escaped(Escapes::All) => "unicode-escape",
            Self::Escaped(Escapes::Raw) => "raw-unicode-escape",
            Self::SingleByte(_) => "charmap",
        };
        name.replace('-', "_")
    }

    pub fn decode(self, bytes: &[u8], handler: Handler) -> PyResult<Owned<Str>> {
        match self {
            Self::Plain(codec) => codec.decode(bytes, handler),
            Self::SignedUtf8 => {
                UTF_8.decode(bytes.strip_prefix(UTF_8_SIGNATURE).unwrap_or(bytes), handler)
            }
            Self::Utf7 => Ok(utf7::decode(bytes, handler, true)?.0),
            Self::Wide(wide) => Ok(wide.decode(bytes, handler, true)?.0),
            Self::Escaped(escapes) => escapes.decode(bytes, handler),
            Self::SingleByte(page) => page.decode(bytes, handler),
        }
    }

    pub fn encode(self, text: &Str, handler: Handler) -> PyResult<Owned<Bytes>> {
        match self {
            Self::Plain(codec) => codec.encode(text, handler),
            Self::SignedUtf8 => {
                let bytes = UTF_8.encode(text, handler)?;
                Bytes::assemble(
                    UTF_8_SIGNATURE.len() + bytes.len(),
                    [UTF_8_SIGNATURE, bytes.as_bytes()],
                )
            }
            Self::Utf7 => utf7::encode(text),
            Self::Wide(wide) => wide.encode(text, handler),
            Self::Escaped(escapes) => escapes.encode(text),
            Self::SingleByte(page) => page.encode(text, handler),
        }
    }
}
