//! From text to bytes, with a handler for each character that has none.

use super::handler::{ESCAPE_OFFSET, raise_unknown};
use super::{Codec, Handler};
use crate::exceptions::raise_unicode_error;
use crate::prelude::*;
use crate::strings::repr::write_escape;

impl Codec {
    pub fn encode(&self, text: &Str, handler: Handler) -> PyResult<Owned<Bytes>> {
        if let Some(ascii) = text.ascii_bytes() {
            return Bytes::new(ascii);
        }
        // Only the bytes of this are ever read, so they need not be text.
        let mut output = Text::new();
        for (index, code_point) in text.code_points().enumerate() {
            if let Some(bytes) = self.bytes_of(code_point, &mut [0; 4]) {
                output.push_bytes(bytes);
            } else if !self.substitute(&mut output, code_point, handler)? {
                return Err(self.raise_encode_error(text, index));
            }
        }
        Bytes::new(output.bytes()?)
    }

    fn bytes_of<'a>(&self, code_point: u32, space: &'a mut [u8; 4]) -> Option<&'a [u8]> {
        (self.write)(char::from_u32(code_point)?, space)
    }

    /// Appends what stands for a code point, and says whether the handler had anything.
    fn substitute(&self, output: &mut Text, code_point: u32, handler: Handler) -> PyResult<bool> {
        match (handler, u8::try_from(code_point.wrapping_sub(ESCAPE_OFFSET))) {
            (Handler::Ignore, _) => {}
            (Handler::Replace, _) => output.push_char('?'),
            (Handler::BackslashReplace, _) => write_escape(output, code_point),
            (Handler::XmlCharRefReplace, _) => write_text!(output, "&#{};", code_point)?,
            (Handler::SurrogateEscape, Ok(byte @ 0x80..)) => output.push_bytes(&[byte]),
            (Handler::SurrogatePass, _) if self.passes_surrogates => {
                output.push_code_point(code_point)
            }
            (Handler::Strict | Handler::SurrogateEscape | Handler::SurrogatePass, _) => {
                return Ok(false);
            }
            (Handler::Unknown(name), _) => return Err(raise_unknown(name)),
        }
        Ok(true)
    }

    /// The error covers the whole run of characters that cannot be encoded.
    #[cold]
    fn raise_encode_error(&self, text: &Str, start: usize) -> Raised {
        let rest = text.contents().skip(start).iter();
        let length =
            rest.take_while(|&code_point| self.bytes_of(code_point, &mut [0; 4]).is_none()).count();
        raise_unicode_error(
            &exc::UnicodeEncodeError,
            self.name,
            text,
            start..start + length,
            self.unencodable_reason,
        )
    }
}
