//! From bytes to text, with a handler for each fault.

use super::handler::{ESCAPE_OFFSET, raise_unknown};
use super::table::{Fault, SURROGATE_SECOND_BYTES};
use super::{Codec, Handler};
use crate::exceptions::raise_unicode_error;
use crate::prelude::*;
use crate::strings::repr::write_escape;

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
        let (mut position, mut first_fault) = (0, None);
        while let Some(mut fault) = (self.read)(&bytes[position..], text) {
            fault.start += position;
            if fault.is_unfinished && !is_final {
                return Ok(fault.start);
            }
            let first = *first_fault.get_or_insert(fault);
            let handled = self.handle(text, &bytes[fault.start..], fault.length, handler)?;
            position = fault.start
                + handled.ok_or_else(|| self.raise_decode_error(bytes, first, fault))?;
        }
        Ok(bytes.len())
    }

    /// Appends what stands for the fault that starts `rest`, and says how many bytes to skip.
    fn handle(
        &self,
        text: &mut Text,
        rest: &[u8],
        length: usize,
        handler: Handler,
    ) -> PyResult<Option<usize>> {
        let faulty = rest[..length].iter().map(|&byte| u32::from(byte));
        match (handler, rest) {
            (Handler::Ignore, _) => {}
            (Handler::Replace, _) => text.push_char(char::REPLACEMENT_CHARACTER),
            (Handler::SurrogateEscape, _) => {
                faulty.for_each(|byte| text.push_code_point(ESCAPE_OFFSET + byte))
            }
            (Handler::BackslashReplace, _) => faulty.for_each(|byte| write_escape(text, byte)),
            (Handler::SurrogatePass, [0xED, second, 0x80..=0xBF, ..])
                if self.passes_surrogates && SURROGATE_SECOND_BYTES.contains(second) =>
            {
                text.push_bytes(&rest[..3]);
                return Ok(Some(3));
            }
            (Handler::Strict | Handler::SurrogatePass, _) => return Ok(None),
            (Handler::XmlCharRefReplace, _) => {
                return Err(raise!(
                    TypeError,
                    "don't know how to handle UnicodeDecodeError in error callback"
                ));
            }
            (Handler::Unknown(name), _) => return Err(raise_unknown(name)),
        }
        Ok(Some(length))
    }

    /// libpython makes one exception for a whole input and updates it at each fault, so its `args`
    /// describe the first fault and its attributes the last.
    #[cold]
    fn raise_decode_error(&self, bytes: &[u8], first: Fault, last: Fault) -> Raised {
        let raised = raise_at(self.name, bytes, first);
        if first.start == last.start || !indicator::matches(&exc::UnicodeDecodeError) {
            return raised;
        }
        let error = raised.into_exception();
        move_to(&error, last).map_or(Raised, |()| indicator::reraise(error))
    }
}

pub(super) fn raise_at(encoding: &str, bytes: &[u8], fault: Fault) -> Raised {
    Bytes::new(bytes).map_or(Raised, |bytes| {
        let range = fault.start..fault.start + fault.length;
        raise_unicode_error(&exc::UnicodeDecodeError, encoding, &bytes, range, fault.reason)
    })
}

fn move_to(error: &Exception, fault: Fault) -> PyResult<()> {
    error.set_attribute(name!("start"), Some(&*Int::new(fault.start as i64)?))?;
    error.set_attribute(name!("end"), Some(&*Int::new((fault.start + fault.length) as i64)?))?;
    error.set_attribute(name!("reason"), Some(&*Str::new(fault.reason)?))
}
