//! What every encoder shares: writing characters, and asking a handler about those that have no bytes.

use core::ops::Range;

use super::Handler;
use super::handler::{Callback, ESCAPE_OFFSET, resume_at};
use super::policies::{strict, write_character_reference};
use crate::exceptions::{Conversion, UnicodeError};
use crate::prelude::*;
use crate::strings::repr::write_escape;

/// The kinds of encoder, which libpython lets deal with errors in slightly different ways.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Family {
    Utf8,
    /// ASCII and Latin-1.
    Narrow,
    Charmap,
    /// UTF-16 and UTF-32, by the size of a unit.
    Wide(usize),
}

impl Family {
    /// Whether the encoder applies a handler itself, whatever the registry has under that name.
    fn has_shortcut(self, handler: Handler) -> bool {
        use Handler::{
            BackslashReplace, Ignore, Replace, Strict, SurrogateEscape, SurrogatePass,
            XmlCharRefReplace,
        };
        matches!(
            (self, handler),
            (Self::Utf8 | Self::Narrow | Self::Charmap, Ignore | Replace | XmlCharRefReplace)
                | (Self::Utf8 | Self::Narrow, BackslashReplace | SurrogateEscape)
                | (Self::Narrow | Self::Charmap, Strict)
                | (Self::Utf8, SurrogatePass)
        )
    }
}

pub(super) struct Encoder<'a, W> {
    /// As errors give it.
    pub name: &'a str,
    pub reason: &'a str,
    pub family: Family,
    pub handler: Handler<'a>,
    /// Appends the bytes of a code point, and says whether it has any. Only the bytes of the output
    /// are ever read, so they need not be text.
    pub write: W,
}

/// What lasts from one fault of an input to the next.
#[derive(Default)]
struct Recovery {
    callback: Option<Callback>,
    error: Option<Owned<UnicodeError>>,
}

impl<W: Fn(u32, &mut Text) -> PyResult<bool>> Encoder<'_, W> {
    /// The output starts with `prefix`.
    pub fn encode(&self, text: &Str, prefix: &[u8]) -> PyResult<Owned<Bytes>> {
        let (mut output, mut recovery, mut index) = (Text::new(), Recovery::default(), 0);
        output.push_bytes(prefix);
        while let Some(code_point) = text.code_point(index) {
            index = if (self.write)(code_point, &mut output)? {
                index + 1
            } else {
                self.recover(&mut recovery, &mut output, text, index)?
            };
        }
        Bytes::new(output.bytes()?)
    }

    /// Deals with the characters from `start` on that have no bytes, and says where to go on.
    #[cold]
    fn recover(
        &self,
        recovery: &mut Recovery,
        output: &mut Text,
        text: &Str,
        start: usize,
    ) -> PyResult<usize> {
        let mut run = start..self.end_of_run(text, start)?;
        if self.family.has_shortcut(self.handler) {
            while !run.is_empty() && self.substitute(output, text.contents().at(run.start))? {
                run.start += 1;
            }
            if run.is_empty() {
                return Ok(run.end);
            }
            if self.handler != Handler::SurrogateEscape {
                return Err(self.give_up(recovery, text, start..run.end));
            }
        }
        let callback = recovery.callback.take().map_or_else(|| self.handler.look_up(), Ok)?;
        let misfit =
            || raise!(TypeError, "encoding error handler must return (str/bytes, int) tuple");
        let (replacement, position) =
            callback.ask(&*self.error_at(recovery, text, run.clone())?, misfit, |_| true)?;
        recovery.callback = Some(callback);
        if !Str::is_instance(&replacement) && !Bytes::is_instance(&replacement) {
            return Err(misfit());
        }
        let position = resume_at(position, text.len())?;
        if self.write_replacement(output, &replacement)? {
            Ok(position)
        } else {
            Err(self.give_up(recovery, text, run))
        }
    }

    fn end_of_run(&self, text: &Str, start: usize) -> PyResult<usize> {
        let mut end = start + 1;
        while !matches!(self.family, Family::Wide(_))
            && let Some(code_point) = text.code_point(end)
            && !(self.write)(code_point, &mut Text::new())?
        {
            end += 1;
        }
        Ok(end)
    }

    /// Appends what stands for a code point, and says whether the handler had anything.
    fn substitute(&self, output: &mut Text, code_point: u32) -> PyResult<bool> {
        let mut ascii = Text::new();
        match (self.handler, u8::try_from(code_point.wrapping_sub(ESCAPE_OFFSET))) {
            (Handler::Ignore, _) => {}
            (Handler::Replace, _) => ascii.push_char('?'),
            (Handler::BackslashReplace, _) => write_escape(&mut ascii, code_point),
            (Handler::XmlCharRefReplace, _) => write_character_reference(&mut ascii, code_point),
            (Handler::SurrogateEscape, Ok(byte @ 0x80..)) => output.push_bytes(&[byte]),
            (Handler::SurrogatePass, _) => output.push_code_point(code_point),
            _ => return Ok(false),
        }
        self.write_all(output, ascii.written().iter().map(|&byte| byte.into()))
    }

    /// Bytes must be whole units. Only an encoding of single bytes takes a text that is not ASCII.
    fn write_replacement(&self, output: &mut Text, replacement: &Object) -> PyResult<bool> {
        if let Some(bytes) = replacement.downcast::<Bytes>() {
            output.push_bytes(bytes.as_bytes());
            return Ok(
                !matches!(self.family, Family::Wide(unit) if !bytes.len().is_multiple_of(unit)),
            );
        }
        let text = Str::require(replacement)?;
        let is_allowed = text.is_ascii() || matches!(self.family, Family::Narrow | Family::Charmap);
        Ok(is_allowed && self.write_all(output, text.code_points())?)
    }

    fn write_all(
        &self,
        output: &mut Text,
        code_points: impl Iterator<Item = u32>,
    ) -> PyResult<bool> {
        let mut results = code_points.map(|code_point| (self.write)(code_point, output));
        results.find(|written| !matches!(written, Ok(true))).unwrap_or(Ok(true))
    }

    fn error_at(
        &self,
        recovery: &mut Recovery,
        text: &Str,
        run: Range<usize>,
    ) -> PyResult<Owned<UnicodeError>> {
        match &recovery.error {
            Some(error) => error.move_to(run, self.reason).map(|()| error.clone()),
            None => Ok(recovery
                .error
                .insert(Conversion::Encode.new_error(self.name, text, run, self.reason)?)
                .clone()),
        }
    }

    fn give_up(&self, recovery: &mut Recovery, text: &Str, run: Range<usize>) -> Raised {
        self.error_at(recovery, text, run).map_or(Raised, |error| strict(&error))
    }
}
