//! The backslash escapes of Python's literals: `unicode-escape`, `raw-unicode-escape`, and those of bytes.

use super::Handler;
use super::decoding::{Decoder, Fault};
use super::plain::read_latin1;
use crate::hooks;
use crate::prelude::*;
use crate::strings::repr::write_escape;
use crate::strings::{MAX_CODE_POINT, characters};

#[derive(Clone, Copy, PartialEq)]
pub enum Escapes {
    All,
    /// Only `\u` and `\U`.
    Raw,
}

/// The code point that an escape stands for, if any, and its length with the backslash.
type Escape = (Option<u32>, usize);

/// The value of at most so many digits at the start of the bytes, and how many there are.
fn read_digits(bytes: &[u8], radix: u32, most: usize) -> (u32, usize) {
    let digits = bytes.iter().take(most).map_while(|&byte| char::from(byte).to_digit(radix));
    digits.fold((0, 0), |(value, count), digit| (value * radix + digit, count + 1))
}

/// The first escape that Python may one day refuse, without its backslash, and its kind.
#[derive(Default)]
struct Doubtful(Option<(String, &'static str)>);

impl Doubtful {
    /// Reads one of the escapes that str and bytes share. An unknown one keeps its backslash.
    fn read_common(&mut self, letter: u8, escape: &[u8]) -> Escape {
        let byte = match letter {
            b'\n' => return (None, 2),
            b'\\' | b'\'' | b'"' => letter,
            b'a' => 0x07,
            b'b' => 0x08,
            b't' => b'\t',
            b'n' => b'\n',
            b'v' => 0x0B,
            b'f' => 0x0C,
            b'r' => b'\r',
            b'0'..=b'7' => {
                let (value, count) = read_digits(&escape[1..], 8, 3);
                if value > 0xFF {
                    self.0.get_or_insert_with(|| (format!("{value:o}"), "octal "));
                }
                return (Some(value), 1 + count);
            }
            _ => {
                self.0.get_or_insert_with(|| (char::from(letter).into(), ""));
                return (Some(b'\\'.into()), 1);
            }
        };
        (Some(byte.into()), 2)
    }

    fn warn(self, prefix: &str) -> PyResult<()> {
        let Some((escape, kind)) = self.0 else { return Ok(()) };
        let message = if wording::OF_3_14 {
            text!(
                "{}\"\\{}\" is an invalid {}escape sequence. Such sequences will not work in the future. ",
                prefix,
                escape,
                kind
            )
        } else {
            text!("invalid {}escape sequence '\\{}'", kind, escape)
        }?;
        hooks::warn(&exc::DeprecationWarning, &message)
    }
}

impl Escapes {
    pub fn decode(self, bytes: &[u8], handler: Handler) -> PyResult<Owned<Str>> {
        let name = if self == Self::Raw { "rawunicodeescape" } else { "unicodeescape" };
        let mut doubtful = Doubtful::default();
        let (text, _) = Decoder::new(name, handler)
            .decode(bytes, 0, |rest, text| Ok(self.read(rest, text, &mut doubtful).err()))?;
        doubtful.warn("").map(|()| text)
    }

    fn read(self, bytes: &[u8], text: &mut Text, doubtful: &mut Doubtful) -> Result<(), Fault> {
        let mut at = 0;
        loop {
            let start =
                memchr::memchr(b'\\', &bytes[at..]).map_or(bytes.len(), |offset| at + offset);
            read_latin1(&bytes[at..start], text);
            if start == bytes.len() {
                return Ok(());
            }
            let (code_point, length) = self
                .read_escape(&bytes[start..], text, doubtful)
                .map_err(|fault| Fault { start, ..fault })?;
            code_point.into_iter().for_each(|code_point| text.push_code_point(code_point));
            at = start + length;
        }
    }

    fn read_escape(
        self,
        escape: &[u8],
        text: &mut Text,
        doubtful: &mut Doubtful,
    ) -> Result<Escape, Fault> {
        match (self, escape.get(1)) {
            (_, Some(b'u')) => self.read_hexadecimal(escape, 4, r"truncated \uXXXX escape"),
            (_, Some(b'U')) => self.read_hexadecimal(escape, 8, r"truncated \UXXXXXXXX escape"),
            (Self::Raw, next) => {
                text.push_char('\\');
                Ok(next.map_or((None, 1), |&byte| (Some(byte.into()), 2)))
            }
            (Self::All, None) => Err(Fault::new(0, 1, r"\ at end of string")),
            (Self::All, Some(b'x')) => self.read_hexadecimal(escape, 2, r"truncated \xXX escape"),
            (Self::All, Some(b'N')) => read_named(escape),
            (Self::All, Some(&letter)) => Ok(doubtful.read_common(letter, escape)),
        }
    }

    fn read_hexadecimal(
        self,
        escape: &[u8],
        digits: usize,
        if_truncated: &'static str,
    ) -> Result<Escape, Fault> {
        let (value, count) = read_digits(&escape[2..], 16, digits);
        let reason = match self {
            _ if count < digits => if_truncated,
            _ if value <= MAX_CODE_POINT => return Ok((Some(value), 2 + count)),
            Self::All => "illegal Unicode character",
            Self::Raw => r"\Uxxxxxxxx out of range",
        };
        Err(Fault::new(0, 2 + count, reason))
    }

    pub fn encode(self, text: &Str) -> PyResult<Owned<Bytes>> {
        let mut output = Text::new();
        for code_point in text.code_points() {
            match (self, u8::try_from(code_point)) {
                (Self::All, Ok(special @ (b'\\' | b'\t' | b'\n' | b'\r'))) => {
                    special.escape_ascii().for_each(|byte| output.push_bytes(&[byte]))
                }
                (Self::All, Ok(byte @ b' '..=b'~')) | (Self::Raw, Ok(byte)) => {
                    output.push_bytes(&[byte])
                }
                _ => write_escape(&mut output, code_point),
            }
        }
        Bytes::new(output.bytes()?)
    }
}

/// `\N{EM DASH}`.
fn read_named(escape: &[u8]) -> Result<Escape, Fault> {
    let malformed = |length| Fault::new(0, length, r"malformed \N character escape");
    let rest = escape[2..].strip_prefix(b"{").ok_or(malformed(2))?;
    let name = &rest[..memchr::memchr(b'}', rest).ok_or(malformed(escape.len()))?];
    if name.is_empty() {
        return Err(malformed(3));
    }
    let length = name.len() + r"\N{}".len();
    let character =
        characters::named(name).ok_or(Fault::new(0, length, "unknown Unicode character name"))?;
    Ok((Some(character.into()), length))
}

/// The bytes that the inside of a bytes literal stands for.
pub fn unescape_bytes(literal: &[u8], handler: Handler) -> PyResult<Owned<Bytes>> {
    let (mut output, mut doubtful, mut at) = (Text::new(), Doubtful::default(), 0);
    while at < literal.len() {
        let (value, length) = match &literal[at..] {
            [b'\\'] => return Err(raise!(ValueError, "Trailing \\ in string")),
            [b'\\', b'x', digits @ ..] => match (read_digits(digits, 16, 2), handler) {
                ((value, 2), _) => (Some(value), 4),
                ((_, count), Handler::Replace) => (Some(b'?'.into()), 2 + count),
                ((_, count), Handler::Ignore) => (None, 2 + count),
                (_, Handler::Strict) => {
                    return Err(raise!(ValueError, "invalid \\x escape at position {}", at));
                }
                _ => {
                    return Err(raise!(
                        ValueError,
                        "decoding error; unknown error handling code: {}",
                        Clipped(handler.name(), 400)
                    ));
                }
            },
            escape @ [b'\\', letter, ..] => doubtful.read_common(*letter, escape),
            plain => (Some(plain[0].into()), 1),
        };
        output.push_bytes(value.map(|value| value as u8).as_slice());
        at += length;
    }
    let bytes = Bytes::new(output.bytes()?)?;
    doubtful.warn("b").map(|()| bytes)
}
