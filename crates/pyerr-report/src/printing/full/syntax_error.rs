//! A SyntaxError's place, its line of source, and the carets under the fault.

use std::ops::Range;

use pyerr_runtime::memory::TryGrow;
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::characters::is_space;
use unicode_width::UnicodeWidthChar;

use super::page::{Page, Role, emit};
use super::stack::Quoted;
use crate::printing::unless_none;

/// The attributes, each of which may hold any object.
pub struct SyntaxDetails {
    filename: Option<Owned>,
    line: Option<Owned<Str>>,
    end_line: Option<Owned<Str>>,
    text: Option<Owned>,
    offset: Option<Owned>,
    end_offset: Option<Owned>,
    message: Option<Owned>,
}

impl SyntaxDetails {
    pub fn capture(error: &Object) -> PyResult<Self> {
        let field = |name| error.attribute(name).map(|value| unless_none(Some(value)));
        let spelled = |name| field(name)?.map(|value| value.str()).transpose();
        Ok(Self {
            filename: field(name!("filename"))?,
            line: spelled(name!("lineno"))?,
            end_line: spelled(name!("end_lineno"))?,
            text: field(name!("text"))?,
            offset: field(name!("offset"))?,
            end_offset: field(name!("end_offset"))?,
            message: field(name!("msg"))?,
        })
    }

    pub fn lay_out(&self, page: &mut Page, class_name: &Str) -> PyResult<()> {
        // All that can fail comes first, so that a failure shows no part of the error.
        let (mut heading, mut suffix) = (Text::new(), Text::new());
        if let Some(line) = &self.line {
            let filename = Quoted(spell_or(self.filename.as_deref(), name!("<string>"))?);
            let (filename, line) =
                (page.paint(Role::Detail, filename), page.paint(Role::Detail, line));
            write_text!(heading, "  File {}, line {}\n", filename, line)?;
        } else if let Some(filename) = &self.filename {
            write_text!(suffix, " ({})", StrOf(filename))?;
        }
        let message = spell_or(self.message.as_deref(), name!("<no detail available>"))?;

        if !heading.is_empty() {
            page.add(&heading)?;
        }
        if let Some(text) = self.text.as_deref().and_then(Object::downcast) {
            self.lay_out_source(page, text)?;
        }
        let (class_name, message) =
            (page.paint(Role::ClassName, class_name), page.paint(Role::Detail, message));
        emit!(page, "{}: {}{}\n", class_name, message, suffix)
    }

    fn lay_out_source(&self, page: &mut Page, text: &Str) -> PyResult<()> {
        let mut characters = Vec::new();
        characters.try_grow(text.len())?;
        characters.extend(text.code_points());
        let end =
            characters.iter().rposition(|&character| character != 0x0A).map_or(0, |last| last + 1);
        let indentation = characters[..end]
            .iter()
            .take_while(|character| [0x20, 0x0A, 0x0C].contains(character))
            .count();
        let shown = &characters[indentation..end];

        let fault = match self.offset.as_deref().map(as_integer) {
            None => None,
            Some(None) => return Ok(()),
            Some(Some(offset)) => self.columns(offset, text.len(), indentation..end),
        };
        let Some(fault) = fault else { return emit!(page, "    {}\n", CodePoints(shown)) };
        let (before, rest) = shown.split_at(fault.start.min(shown.len()));
        let (marked, after) = rest.split_at(fault.len().min(rest.len()));
        let painted = page.paint(Role::Fault, CodePoints(marked));
        emit!(page, "    {}{}{}\n", CodePoints(before), painted, CodePoints(after))?;

        let (mut lead, mut carets) = (Text::new(), Text::new());
        if versions::CARETS_FOLLOW_DISPLAY_WIDTH {
            lead.push_repeated(b' ', display_width(before));
            carets.push_repeated(
                b'^',
                if marked.is_empty() { fault.len() } else { display_width(marked) },
            );
        } else {
            // Tabs and wide spaces stay, so that the carets line up.
            for &character in before {
                lead.push_code_point(if is_space(character) { character } else { 0x20 });
            }
            carets.push_repeated(b'^', fault.len());
        }
        emit!(page, "    {}{}\n", lead, page.paint(Role::Fault, &carets))
    }

    /// The columns to mark, counted from the start of what is `shown` of a text; none if before it.
    fn columns(
        &self,
        offset: isize,
        text_length: usize,
        shown: Range<usize>,
    ) -> Option<Range<usize>> {
        let past_the_end = shown.end as isize + 1;
        let is_on_one_line = match (&self.line, &self.end_line) {
            (Some(line), Some(end_line)) => line.same_text(end_line),
            (line, end_line) => line.is_none() && end_line.is_none(),
        };
        let given_end = self.end_offset.as_deref().and_then(as_integer).filter(|&end| end != 0);
        let end = if is_on_one_line { given_end.unwrap_or(offset) } else { past_the_end };
        let within_text = |offset| {
            if text_length > 0 && offset > text_length as isize { past_the_end } else { offset }
        };
        let (start, end) = (within_text(offset), within_text(end));
        let column = usize::try_from(start).ok()?.checked_sub(1 + shown.start)?;
        Some(column..column + end.saturating_sub(start).max(1).unsigned_abs())
    }
}

/// The columns that text takes on a terminal, where Ctrl-Z shows as two characters.
fn display_width(text: &[u32]) -> usize {
    let width = |character: char| if character == '\x1A' { Some(2) } else { character.width() };
    text.iter().map(|&code_point| char::from_u32(code_point).and_then(width).unwrap_or(1)).sum()
}

/// An int, clamped to the range of an index.
fn as_integer(object: &Object) -> Option<isize> {
    object.downcast::<Int>()?.to_isize(None).map_err(Raised::ignore).ok()
}

/// Python's `str(value or default)`.
fn spell_or(value: Option<&Object>, default: &Str) -> PyResult<Owned<Str>> {
    match value {
        Some(value) if value.is_true()? => value.str(),
        _ => Ok(default.owned()),
    }
}

struct CodePoints<'a>(&'a [u32]);

impl Piece for CodePoints<'_> {
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        self.0.iter().for_each(|&code_point| text.push_code_point(code_point));
        Ok(())
    }
}
