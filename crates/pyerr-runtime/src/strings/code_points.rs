//! A run of code points in any of the three widths that a str stores them in.

use core::cmp::Ordering;
use core::ops::Range;

use memchr::memmem;

pub const MAX_CODE_POINT: u32 = 0x10_FFFF;

#[derive(Clone, Copy)]
pub enum CodePoints<'a> {
    Latin1(&'a [u8]),
    Ucs2(&'a [u16]),
    Ucs4(&'a [u32]),
}

use CodePoints::{Latin1, Ucs2, Ucs4};

impl<'a> CodePoints<'a> {
    #[inline]
    pub fn len(self) -> usize {
        match self {
            Latin1(units) => units.len(),
            Ucs2(units) => units.len(),
            Ucs4(units) => units.len(),
        }
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// Panics if the index is out of range.
    #[inline]
    pub fn at(self, index: usize) -> u32 {
        match self {
            Latin1(units) => units[index].into(),
            Ucs2(units) => units[index].into(),
            Ucs4(units) => units[index],
        }
    }

    #[inline]
    pub fn get(self, index: usize) -> Option<u32> {
        (index < self.len()).then(|| self.at(index))
    }

    #[inline]
    pub fn iter(self) -> impl DoubleEndedIterator<Item = u32> + ExactSizeIterator + Clone + 'a {
        (0..self.len()).map(move |index| self.at(index))
    }

    /// Panics if the range is out of bounds.
    #[inline]
    pub fn slice(self, range: Range<usize>) -> Self {
        match self {
            Latin1(units) => Latin1(&units[range]),
            Ucs2(units) => Ucs2(&units[range]),
            Ucs4(units) => Ucs4(&units[range]),
        }
    }

    #[inline]
    pub fn skip(self, count: usize) -> Self {
        self.slice(count..self.len())
    }

    /// The limits of the forms are powers of two, so the union of all bits decides as the maximum would.
    #[inline]
    pub fn narrowest_form(self) -> Form {
        Form::holding(match self {
            Latin1(units) => {
                if units.is_ascii() {
                    0
                } else {
                    0xFF
                }
            }
            Ucs2(units) => units.iter().fold(0, |bits, unit| bits | unit).into(),
            Ucs4(units) => units.iter().fold(0, |bits, unit| bits | unit),
        })
    }

    pub fn compare(self, other: CodePoints) -> Ordering {
        match (self, other) {
            (Latin1(left), Latin1(right)) => left.cmp(right),
            _ => self.iter().cmp(other.iter()),
        }
    }

    pub fn starts_with(self, prefix: CodePoints) -> bool {
        prefix.len() <= self.len() && self.slice(0..prefix.len()).compare(prefix).is_eq()
    }

    pub fn ends_with(self, suffix: CodePoints) -> bool {
        self.len()
            .checked_sub(suffix.len())
            .is_some_and(|start| self.skip(start).starts_with(suffix))
    }

    pub fn find(self, needle: CodePoints) -> Option<usize> {
        match (self, needle) {
            (Latin1(haystack), Latin1(needle)) => memmem::find(haystack, needle),
            _ => (0..=self.len().checked_sub(needle.len())?)
                .find(|&start| self.skip(start).starts_with(needle)),
        }
    }

    pub fn find_last(self, needle: CodePoints) -> Option<usize> {
        match (self, needle) {
            (Latin1(haystack), Latin1(needle)) => memmem::rfind(haystack, needle),
            _ => (0..=self.len().checked_sub(needle.len())?)
                .rfind(|&start| self.skip(start).starts_with(needle)),
        }
    }

    /// Where a needle starts, without overlap. An empty one is found at every boundary.
    pub fn occurrences(self, needle: Self) -> impl Iterator<Item = usize> + Clone + 'a {
        let mut resume = 0;
        core::iter::from_fn(move || {
            let start = resume + (resume <= self.len()).then(|| self.skip(resume))?.find(needle)?;
            resume = start + needle.len().max(1);
            Some(start)
        })
    }

    /// The ranges around the first `limit` occurrences of a needle.
    pub fn gaps(
        self,
        needle: Self,
        limit: usize,
    ) -> impl Iterator<Item = Range<usize>> + Clone + 'a {
        let ends = self.occurrences(needle).take(limit).chain([self.len()]);
        ends.scan(0, move |start, end| Some(core::mem::replace(start, end + needle.len())..end))
    }
}

/// How a str stores its characters, from the narrowest way to the widest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Form {
    Ascii,
    Latin1,
    Ucs2,
    Ucs4,
}

impl Form {
    /// The narrowest form that can hold a code point.
    #[inline]
    pub fn holding(code_point: u32) -> Self {
        match code_point {
            ..0x80 => Self::Ascii,
            0x80..0x100 => Self::Latin1,
            0x100..0x1_0000 => Self::Ucs2,
            _ => Self::Ucs4,
        }
    }

    #[inline]
    pub const fn unit_size(self) -> usize {
        match self {
            Self::Ascii | Self::Latin1 => 1,
            Self::Ucs2 => 2,
            Self::Ucs4 => 4,
        }
    }
}
