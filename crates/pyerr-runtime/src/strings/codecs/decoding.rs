//! What every decoder shares: reading up to a fault, and asking a handler how to go on.

use super::Handler;
use super::handler::{Callback, ESCAPE_OFFSET, resume_at};
use crate::exceptions::{Conversion, UnicodeError};
use crate::prelude::*;

/// Bytes that cannot be decoded.
#[derive(Clone, Copy)]
pub(super) struct Fault {
    pub start: usize,
    pub length: usize,
    pub reason: &'static str,
    /// More input might complete the character.
    pub is_unfinished: bool,
}

impl Fault {
    pub fn new(start: usize, length: usize, reason: &'static str) -> Self {
        Self { start, length, reason, is_unfinished: false }
    }

    /// All of `bytes` from `start` on.
    pub fn unfinished(bytes: &[u8], start: usize, reason: &'static str) -> Self {
        Self { start, length: bytes.len() - start, reason, is_unfinished: true }
    }

    pub fn to_error(self, encoding: &str, bytes: &[u8]) -> PyResult<Owned<UnicodeError>> {
        Conversion::Decode.new_error(
            encoding,
            &*Bytes::new(bytes)?,
            self.start..self.start + self.length,
            self.reason,
        )
    }
}

pub(super) struct Decoder<'a> {
    /// As errors give it.
    pub name: &'a str,
    pub handler: Handler<'a>,
    /// Whether an unfinished character at the end is a fault, or is left for the next call.
    pub is_final: bool,
    /// Whether the three simplest handlers are applied without asking the registry.
    pub has_shortcuts: bool,
}

impl<'a> Decoder<'a> {
    pub fn new(name: &'a str, handler: Handler<'a>) -> Self {
        Self { name, handler, is_final: true, has_shortcuts: false }
    }

    /// As [`Self::append`], for a text of its own.
    pub fn decode(
        &self,
        bytes: &[u8],
        start: usize,
        read: impl FnMut(&[u8], &mut Text) -> PyResult<Option<Fault>>,
    ) -> PyResult<(Owned<Str>, usize)> {
        let mut text = Text::new();
        let used = self.append(&mut text, bytes, start, read)?;
        Ok((text.finish()?, used))
    }

    /// Decodes from `position` on, and says where it stopped. `read` appends what it can, up to the
    /// first fault.
    pub fn append(
        &self,
        text: &mut Text,
        original: &[u8],
        mut position: usize,
        mut read: impl FnMut(&[u8], &mut Text) -> PyResult<Option<Fault>>,
    ) -> PyResult<usize> {
        // A handler may give the error another input, and decoding goes on in that.
        let (mut substitute, mut recovery) = (None::<Owned<Bytes>>, None);
        loop {
            let bytes = substitute.as_deref().map_or(original, Bytes::as_bytes);
            let Some(mut fault) = read(&bytes[position..], text)? else { return Ok(bytes.len()) };
            fault.start += position;
            if fault.is_unfinished && !self.is_final {
                return Ok(fault.start);
            }
            position = fault.start + fault.length;
            if !self.take_shortcut(text, &bytes[fault.start..position]) {
                let (input, resumed) = self.recover(&mut recovery, text, bytes, fault)?;
                (substitute, position) = (Some(input), resumed);
            }
        }
    }

    fn take_shortcut(&self, text: &mut Text, faulty: &[u8]) -> bool {
        match self.handler {
            _ if !self.has_shortcuts => return false,
            Handler::Ignore => {}
            Handler::Replace => text.push_char(char::REPLACEMENT_CHARACTER),
            Handler::SurrogateEscape => faulty
                .iter()
                .for_each(|&byte| text.push_code_point(ESCAPE_OFFSET + u32::from(byte))),
            _ => return false,
        }
        true
    }

    /// libpython makes one error for a whole input and moves it to each fault, so its `args`
    /// describe the first fault and its attributes the last.
    #[cold]
    fn recover(
        &self,
        recovery: &mut Option<(Callback, Owned<UnicodeError>)>,
        text: &mut Text,
        bytes: &[u8],
        fault: Fault,
    ) -> PyResult<(Owned<Bytes>, usize)> {
        let (callback, error) = match recovery {
            Some(earlier) => earlier
                .1
                .move_to(fault.start..fault.start + fault.length, fault.reason)
                .map(|()| earlier)?,
            None => recovery.insert((self.handler.look_up()?, fault.to_error(self.name, bytes)?)),
        };
        let misfit = || raise!(TypeError, "decoding error handler must return (str, int) tuple");
        let (replacement, position) = callback.ask(error, misfit, Str::is_instance)?;
        let input = error.checked_bytes()?;
        let position = resume_at(position, input.len())?;
        Str::require(&replacement)?.append_to(text);
        Ok((input, position))
    }
}
