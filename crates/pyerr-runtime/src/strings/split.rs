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
            Some(separator) if separator.is_empty() => Err(raise!(ValueError, "empty separator")),
            Some(separator) => self.list_of(self.contents().gaps(separator.contents(), limit)),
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
