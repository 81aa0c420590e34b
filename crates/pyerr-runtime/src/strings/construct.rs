//! Making a str from code points.

use core::ops::Range;

use super::{CodePoints, Form, MAX_CODE_POINT, STR_TYPE};
use crate::prelude::*;
use crate::text::copy_if_ascii;

impl Str {
    /// The caller knows that the bytes are ASCII.
    #[inline(always)]
    pub(crate) fn from_ascii(ascii: &[u8]) -> PyResult<Owned<Self>> {
        match *ascii {
            [] => Ok(Self::empty().owned()),
            [character] => Ok(Self::of_latin1(character).owned()),
            // SAFETY: the characters follow the header of an ASCII str, and all are written here.
            _ => unsafe {
                let this = Self::allocate(ascii.len(), Form::Ascii)?;
                let characters = this.as_ptr().cast::<Self>().add(1).cast();
                copy_if_ascii(ascii, core::slice::from_raw_parts_mut(characters, ascii.len()));
                Ok(this)
            },
        }
    }

    pub fn from_code_point(code_point: u32) -> PyResult<Owned<Self>> {
        Self::from_code_points(CodePoints::Ucs4(&[code_point]))
    }

    /// Raises ValueError for a number that is no code point.
    pub fn from_code_points(run: CodePoints) -> PyResult<Owned<Self>> {
        let form = run.narrowest_form();
        if form == Form::Ucs4 {
            run.iter().try_for_each(check_code_point)?;
        }
        if run.len() == 1 && form <= Form::Latin1 {
            return Ok(Self::of_latin1(run.at(0) as u8).owned());
        }
        Self::assemble(run.len(), form, [run])
    }

    /// The runs, one after another.
    pub(super) fn from_runs<'a>(
        runs: impl Iterator<Item = CodePoints<'a>> + Clone,
    ) -> PyResult<Owned<Self>> {
        let (length, form) = runs.clone().fold((0_usize, Form::Ascii), |(length, form), run| {
            (length.saturating_add(run.len()), form.max(run.narrowest_form()))
        });
        Self::assemble(length, form, runs)
    }

    /// As [`Self::from_runs`], for a caller who knows their total length and the form that they need.
    #[inline(always)]
    pub(super) fn assemble<'a>(
        length: usize,
        form: Form,
        runs: impl IntoIterator<Item = CodePoints<'a>>,
    ) -> PyResult<Owned<Self>> {
        if length == 0 {
            return Ok(Self::empty().owned());
        }
        // SAFETY: the assertion below keeps an unfinished str from being returned.
        let this = unsafe { Self::allocate(length, form) }?;
        let mut written = 0;
        for run in runs {
            // SAFETY: the str is not shared yet.
            unsafe { this.write_at(written, run) };
            written += run.len();
        }
        assert_eq!(written, length);
        Ok(this)
    }

    /// The str itself, or a plain copy if it is an instance of a subclass.
    #[inline]
    pub fn exact(&self) -> PyResult<Owned<Self>> {
        if self.is_exactly(&STR_TYPE) {
            Ok(self.owned())
        } else {
            Self::assemble(self.len(), self.form(), [self.contents()])
        }
    }

    /// Both bounds are clamped.
    pub fn substring(&self, start: usize, end: usize) -> PyResult<Owned<Self>> {
        let end = end.min(self.len());
        self.part(start.min(end)..end)
    }

    pub(super) fn part(&self, range: Range<usize>) -> PyResult<Owned<Self>> {
        if range.len() == self.len() {
            self.exact()
        } else {
            Self::from_code_points(self.contents().slice(range))
        }
    }
}

pub fn check_code_point(number: u32) -> PyResult<()> {
    if number > MAX_CODE_POINT {
        return Err(raise!(
            ValueError,
            "character U+{} is not in range [U+0000; U+10ffff]",
            format_args!("{number:x}")
        ));
    }
    Ok(())
}
