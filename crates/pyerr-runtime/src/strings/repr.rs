//! Quoting and escaping, for `repr` and `ascii`.

use core::fmt::Write;

use super::characters::is_printable;
use super::{CodePoints, Form};
use crate::prelude::*;

impl Str {
    /// The repr of the text, whatever the class.
    pub fn quoted(&self) -> PyResult<Owned<Self>> {
        if let Some(ascii) = self.ascii_bytes().filter(|ascii| needs_no_escape(ascii)) {
            return Self::assemble(
                ascii.len() + 2,
                Form::Ascii,
                [b"'", ascii, b"'"].map(CodePoints::Latin1),
            );
        }
        let mut text = Text::new();
        write_quoted(&mut text, self.contents(), is_printable);
        text.finish()
    }

    /// The text with an escape for all that is not ASCII: what `ascii` does to a repr.
    pub fn escape_non_ascii(&self) -> PyResult<Owned<Self>> {
        if self.is_ascii() {
            return Ok(self.owned());
        }
        let mut text = Text::new();
        for code_point in self.code_points() {
            if code_point < 0x80 {
                text.push_code_point(code_point)
            } else {
                write_escape(&mut text, code_point)
            }
        }
        text.finish()
    }
}

impl Bytes {
    /// The repr of the contents, whatever the class.
    pub fn quoted(&self) -> PyResult<Owned<Str>> {
        let mut text = Text::new();
        text.push_char('b');
        write_quoted(&mut text, CodePoints::Latin1(self.as_bytes()), |byte| {
            matches!(byte, 0x20..0x7F)
        });
        text.finish()
    }
}

/// Looks at eight bytes at a time. As they are ASCII, no sum carries from one into the next.
#[inline]
pub(super) fn needs_no_escape(ascii: &[u8]) -> bool {
    let each = |byte: u8| u64::MAX / 0xFF * u64::from(byte);
    let is_plain = |word: &[u8; 8]| {
        let word = u64::from_le_bytes(*word);
        let differs_from = |byte| (word ^ each(byte)) + each(0x7F);
        let plain = (word + each(0x80 - b' '))
            & differs_from(0x7F)
            & differs_from(b'\'')
            & differs_from(b'\\');
        plain & each(0x80) == each(0x80)
    };
    match ascii.last_chunk() {
        Some(last) => ascii.as_chunks().0.iter().all(is_plain) && is_plain(last),
        None => ascii.iter().all(|&byte| is_plain(&[byte; 8])),
    }
}

fn write_quoted(text: &mut Text, contents: CodePoints, is_shown: impl Fn(u32) -> bool) {
    let has = |quote: char| contents.iter().any(|code_point| code_point == u32::from(quote));
    let quote = if has('\'') && !has('"') { '"' } else { '\'' };
    text.push_char(quote);
    for code_point in contents.iter() {
        match char::from_u32(code_point) {
            Some('\t') => text.push_str(r"\t"),
            Some('\n') => text.push_str(r"\n"),
            Some('\r') => text.push_str(r"\r"),
            Some(special) if special == quote || special == '\\' => {
                text.push_bytes(&[b'\\', special as u8])
            }
            _ if is_shown(code_point) => text.push_code_point(code_point),
            _ => write_escape(text, code_point),
        }
    }
    text.push_char(quote);
}

/// `\xe9`, `\u20ac` or `\U0001f600`.
pub(super) fn write_escape(text: &mut Text, code_point: u32) {
    _ = match code_point {
        ..0x100 => write!(text, "\\x{code_point:02x}"),
        0x100..0x1_0000 => write!(text, "\\u{code_point:04x}"),
        _ => write!(text, "\\U{code_point:08x}"),
    };
}
