//! Checking the arguments that the functions of str and bytes take.

use super::codecs::Handler;
use crate::memory::TryGrow;
use crate::prelude::*;
use crate::values::Selection;

impl Str {
    pub fn require(object: &Object) -> PyResult<&Self> {
        object
            .downcast()
            .ok_or_else(|| raise!(TypeError, "must be str, not {}", Clipped(object.class(), 100)))
    }

    /// As [`Self::as_utf8`], for text that C will read up to its first NUL.
    pub fn as_c_str(&self) -> PyResult<&CStr> {
        let utf8 = self.as_utf8()?;
        if utf8.contains('\0') {
            return Err(raise!(ValueError, "embedded null character"));
        }
        // SAFETY: a NUL follows the UTF-8, and the str owns both.
        Ok(unsafe { CStr::from_ptr(utf8.as_ptr().cast()) })
    }
}

/// `label` is the argument's position, or its name in quotes.
pub fn str_argument<'a>(function: &str, label: &str, argument: &'a Object) -> PyResult<&'a Str> {
    argument.downcast().ok_or_else(|| {
        let found = if argument.is_none() { c"None" } else { argument.class().c_name() };
        raise!(
            TypeError,
            "{}() argument {} must be str, not {}",
            function,
            label,
            Clipped(found, 50)
        )
    })
}

/// The `encoding` and `errors` arguments, each if it was given.
pub(super) struct CodecArguments<'a> {
    pub encoding: Option<&'a CStr>,
    pub errors: Option<&'a CStr>,
}

impl<'a> CodecArguments<'a> {
    pub fn new(
        function: &str,
        encoding: &'a Option<Owned>,
        errors: &'a Option<Owned>,
    ) -> PyResult<Self> {
        let name = |label, argument: &'a Option<Owned>| {
            argument
                .as_deref()
                .map(|argument| str_argument(function, label, argument)?.as_c_str())
                .transpose()
        };
        Ok(Self { encoding: name("'encoding'", encoding)?, errors: name("'errors'", errors)? })
    }

    pub fn are_given(&self) -> bool {
        self.encoding.is_some() || self.errors.is_some()
    }

    pub fn handler(&self) -> Handler<'a> {
        Handler::from_c(self.errors)
    }
}

/// The optional `start` and `end` of a search.
pub(super) fn bounds(arguments: &[&Object]) -> PyResult<(isize, isize)> {
    let bound =
        |position: usize, default| match arguments.get(position).filter(|bound| !bound.is_none()) {
            None => Ok(default),
            Some(bound) if bound.is_index() => bound.to_isize(None),
            Some(_) => Err(raise!(
                TypeError,
                "slice indices must be integers{} or have an __index__ method",
                wording::OR_NONE
            )),
        };
    Ok((bound(0, 0)?, bound(1, isize::MAX)?))
}

/// A `maxsplit` or a `count`, for which a negative number means no limit.
pub(super) fn limit(argument: Option<Owned>) -> PyResult<usize> {
    let Some(argument) = argument else { return Ok(usize::MAX) };
    Ok(argument.index()?.to_c::<isize>("ssize_t")?.try_into().unwrap_or(usize::MAX))
}

/// A subscript, which counts from the end if it is negative.
pub(super) fn subscript(key: &Object, length: usize) -> PyResult<isize> {
    let index = key.to_isize(Some(&exc::IndexError))?;
    Ok(if index < 0 { index + length.cast_signed() } else { index })
}

/// The items that a slice selects.
pub(super) fn gather<T>(selection: Selection, item_at: impl Fn(usize) -> T) -> PyResult<Vec<T>> {
    let mut items = Vec::new();
    items.try_grow(selection.count)?;
    items.extend(selection.positions().map(item_at));
    Ok(items)
}
