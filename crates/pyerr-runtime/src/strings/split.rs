//! Cutting a str into parts, and selecting a window of it to search.

use core::iter;
use core::ops::Range;

use super::CodePoints;
use super::characters::{is_line_break, is_space};
use crate::prelude::*;

impl Str {
    /// What a search between two slice indices covers, and where that starts. `None` if the start
    /// is past the end, where not even an empty needle is found.
    pub fn window(&self, start: isize, end: isize) -> Option<(usize, CodePoints<'_>)> {
        let resolve = |index: isize| {
            usize::try_from(index).unwrap_or_else(|_| self.len().saturating_add_signed(index))
        };
        let (start, end) = (resolve(start), resolve(end).min(self.len()));
        (start <= end).then(|| (start, self.contents().slice(start..end)))
    }

    /// The index of the first or last occurrence between two slice indices.
    pub fn find_between(
        &self,
        needle: CodePoints,
        start: isize,
        end: isize,
        is_forward: bool,
    ) -> Option<usize> {
        let (offset, window) = self.window(start, end)?;
        Some(offset + if is_forward { window.find(needle) } else { window.find_last(needle) }?)
    }

    /// Cuts at most `limit` times: at the separator, or without one at runs of white space.
    pub fn split(&self, separator: Option<&Self>, limit: usize) -> PyResult<Owned<List>> {
        match separator {
            None => self.list_of(words(self.contents(), limit)),
            Some(separator) if separator.is_empty() => Err(empty_separator()),
            Some(separator) => self.list_of(self.contents().gaps(separator.contents(), limit)),
        }
    }

    /// As [`Self::split`], making the last cuts rather than the first.
    pub fn split_from_end(&self, separator: Option<&Self>, limit: usize) -> PyResult<Owned<List>> {
        let parts = match separator {
            None => self.list_of(words_from_end(self.contents(), limit)),
            Some(separator) if separator.is_empty() => Err(empty_separator()),
            Some(separator) => {
                self.list_of(gaps_from_end(self.contents(), separator.contents(), limit))
            }
        };
        parts.inspect(|parts| parts.reverse())
    }

    /// What comes before the first or last separator, the separator, and what comes after.
    pub fn partition(&self, separator: &Self, is_forward: bool) -> PyResult<Owned<Tuple>> {
        if separator.is_empty() {
            return Err(empty_separator());
        }
        match self.find_between(separator.contents(), 0, isize::MAX, is_forward) {
            Some(at) => {
                let (head, tail) =
                    (self.part(0..at)?, self.part(at + separator.len()..self.len())?);
                Tuple::new(&[&head, separator, &tail])
            }
            None if is_forward => Tuple::new(&[self, Self::empty(), Self::empty()]),
            None => Tuple::new(&[Self::empty(), Self::empty(), self]),
        }
    }

    pub fn split_lines(&self, keep_ends: bool) -> PyResult<Owned<List>> {
        self.list_of(lines(self.contents(), keep_ends))
    }

    fn list_of(&self, parts: impl Iterator<Item = Range<usize>>) -> PyResult<Owned<List>> {
        let list = List::new()?;
        for part in parts {
            list.push(&*self.part(part)?)?;
        }
        Ok(list)
    }
}

fn empty_separator() -> Raised {
    raise!(ValueError, "empty separator")
}

/// The first index from `start` on whose code point passes the test, or else the length.
fn seek(text: CodePoints, start: usize, test: impl Fn(u32) -> bool) -> usize {
    (start..text.len()).find(|&index| test(text.at(index))).unwrap_or(text.len())
}

fn words(text: CodePoints<'_>, limit: usize) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    (0..).map_while(move |cuts| {
        let start = seek(text, end, |code_point| !is_space(code_point));
        end = if cuts < limit { seek(text, start, is_space) } else { text.len() };
        (start < end).then_some(start..end)
    })
}

fn words_from_end(text: CodePoints<'_>, limit: usize) -> impl Iterator<Item = Range<usize>> {
    let after_last = move |end: usize, is_wanted_space: bool| {
        (0..end).rfind(|&index| is_space(text.at(index)) == is_wanted_space).map_or(0, |at| at + 1)
    };
    let mut start = text.len();
    (0..).map_while(move |cuts| {
        let end = after_last(start, false);
        start = if cuts < limit { after_last(end, true) } else { 0 };
        (start < end).then_some(start..end)
    })
}

fn gaps_from_end<'a>(
    text: CodePoints<'a>,
    separator: CodePoints<'a>,
    limit: usize,
) -> impl Iterator<Item = Range<usize>> {
    let mut next_end = Some(text.len());
    (0..).map_while(move |cuts| {
        let end = next_end?;
        next_end = (cuts < limit).then(|| text.slice(0..end).find_last(separator)).flatten();
        Some(next_end.map_or(0, |at| at + separator.len())..end)
    })
}

fn lines(text: CodePoints<'_>, keep_ends: bool) -> impl Iterator<Item = Range<usize>> {
    let mut next = 0;
    iter::from_fn(move || {
        let (start, end) = (next, seek(text, next, is_line_break));
        let break_length =
            if text.skip(end).starts_with(CodePoints::Latin1(b"\r\n")) { 2 } else { 1 };
        next = text.len().min(end + break_length);
        (start < next).then_some(start..if keep_ends { next } else { end })
    })
}
