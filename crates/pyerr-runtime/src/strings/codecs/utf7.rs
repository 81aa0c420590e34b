//! UTF-7 (RFC 2152): ASCII, with shifts into UTF-16 that is spelled in base 64.

use super::Handler;
use super::decoding::{Decoder, Fault};
use super::wide::{join_surrogates, utf16_units};
use crate::prelude::*;

const BASE_64: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

fn sextet(byte: u8) -> Option<u32> {
    memchr::memchr(byte, BASE_64).map(|value| value as u32)
}

/// Bits on their way between groups of 6 and groups of 16.
#[derive(Default)]
struct Bits {
    value: u32,
    count: u32,
}

impl Bits {
    fn push(&mut self, value: u32, count: u32) {
        (self.value, self.count) = (self.value << count | value, self.count + count);
    }

    fn pop(&mut self, count: u32) -> Option<u32> {
        self.count = self.count.checked_sub(count)?;
        let oldest = self.value >> self.count;
        self.value ^= oldest << self.count;
        Some(oldest)
    }
}

/// The text, and how many bytes it came from.
pub fn decode(bytes: &[u8], handler: Handler, is_final: bool) -> PyResult<(Owned<Str>, usize)> {
    Decoder { is_final, ..Decoder::new("utf7", handler) }
        .decode(bytes, 0, |rest, text| Ok(read(rest, text, is_final).err()))
}

fn read(bytes: &[u8], text: &mut Text, is_final: bool) -> Result<(), Fault> {
    let mut at = 0;
    loop {
        at += match bytes[at..] {
            [] => return Ok(()),
            [b'+', b'-', ..] => {
                text.push_char('+');
                2
            }
            [b'+', next, ..] if sextet(next).is_none() => {
                return Err(Fault::new(at, 2, "ill-formed sequence"));
            }
            [b'+', ..] => read_shift(&bytes[at..], text, is_final)
                .map_err(|fault| Fault { start: at, ..fault })?,
            [0x80..=0xFF, ..] => return Err(Fault::new(at, 1, "unexpected special character")),
            [ascii, ..] => {
                text.push_char(ascii.into());
                1
            }
        };
    }
}

/// Reads the shift that starts the bytes, and returns its length.
fn read_shift(bytes: &[u8], text: &mut Text, is_final: bool) -> Result<usize, Fault> {
    let sextets = bytes[1..].iter().map_while(|&byte| sextet(byte));
    let (length, unterminated) =
        (1 + sextets.clone().count(), Fault::unfinished(bytes, 0, "unterminated shift sequence"));
    if length == bytes.len() && !is_final {
        return Err(unterminated);
    }
    let (mut bits, mut high) = (Bits::default(), None);
    for value in sextets {
        bits.push(value, 6);
        let Some(unit) = bits.pop(16) else { continue };
        if let Some(high) = high.take() {
            if let Some(joined) = join_surrogates(high, unit) {
                text.push_char(joined);
                continue;
            }
            text.push_code_point(high);
        }
        if (0xD800..0xDC00).contains(&unit) {
            high = Some(unit)
        } else {
            text.push_code_point(unit)
        }
    }
    match bytes.get(length) {
        None if high.is_some() || bits.count >= 6 || bits.value != 0 => Err(unterminated),
        None => Ok(length),
        Some(_) if bits.count >= 6 => {
            Err(Fault::new(0, length + 1, "partial character in shift sequence"))
        }
        Some(_) if bits.value != 0 => {
            Err(Fault::new(0, length + 1, "non-zero padding bits in shift sequence"))
        }
        Some(&next) => {
            if let Some(high) = high.filter(|_| next.is_ascii()) {
                text.push_code_point(high);
            }
            Ok(length + usize::from(next == b'-'))
        }
    }
}

/// The byte of a code point that is written as itself.
fn direct(code_point: u32) -> Option<u8> {
    u8::try_from(code_point).ok().filter(|byte| {
        matches!(byte, b'\t' | b'\n' | b'\r' | b' '..=b'}') && !b"+\\".contains(byte)
    })
}

pub fn encode(text: &Str) -> PyResult<Owned<Bytes>> {
    let (mut output, mut code_points) = (Text::new(), text.code_points().peekable());
    while let Some(&next) = code_points.peek() {
        if let Some(byte) = direct(next) {
            output.push_bytes(&[byte]);
            code_points.next();
        } else if code_points.next_if_eq(&b'+'.into()).is_some() {
            output.push_str("+-");
        } else {
            write_shift(
                &mut output,
                core::iter::from_fn(|| code_points.next_if(|&next| direct(next).is_none())),
            );
            let follower = code_points.peek().copied().and_then(direct);
            if follower.is_none_or(|byte| byte == b'-' || sextet(byte).is_some()) {
                output.push_char('-');
            }
        }
    }
    Bytes::new(output.bytes()?)
}

fn write_shift(output: &mut Text, code_points: impl Iterator<Item = u32>) {
    let mut bits = Bits::default();
    output.push_char('+');
    // Zeros fill up the last sextet.
    for (value, count) in code_points.flat_map(utf16_units).map(|unit| (unit, 16)).chain([(0, 5)]) {
        bits.push(value, count);
        while let Some(sextet) = bits.pop(6) {
            output.push_char(BASE_64[sextet as usize].into());
        }
    }
}
