//! Making one str out of several.

use core::iter;

use super::{CodePoints, STR_TYPE};
use crate::prelude::*;

impl Str {
    pub fn concat(&self, other: &Self) -> PyResult<Owned<Self>> {
        match (self.len(), other.len()) {
            (_, 0) => self.exact(),
            (0, _) => other.exact(),
            (left, right) => Self::assemble(
                left + right,
                self.form().max(other.form()),
                [self.contents(), other.contents()],
            ),
        }
    }

    /// Python's `self + other`.
    pub fn concat_object(&self, other: &Object) -> PyResult<Owned<Self>> {
        let refuse = || {
            raise!(
                TypeError,
                "can only concatenate str (not \"{}\") to str",
                Clipped(other.class(), 200)
            )
        };
        self.concat(other.downcast().ok_or_else(refuse)?)
    }

    pub(super) fn repeat(&self, count: isize) -> PyResult<Owned<Self>> {
        if count == 1 {
            return self.exact();
        }
        let count = count.max(0);
        let length = count.checked_mul(self.len().cast_signed());
        let length = length.ok_or_else(|| raise!(OverflowError, "repeated string is too long"))?;
        Self::assemble(
            length.cast_unsigned(),
            self.form(),
            iter::repeat_n(self.contents(), count.cast_unsigned()),
        )
    }

    /// Python's `separator.join(items)`. The separator is not looked at if nothing has to be joined.
    pub fn join(separator: &Object, items: &Object) -> PyResult<Owned<Self>> {
        let items = items.to_list_or_tuple(&"can only join an iterable")?.to_tuple()?;
        let items = items.as_slice();
        match items {
            [] => return Ok(Self::empty().owned()),
            [only] if only.is_exactly(&STR_TYPE) => return Self::require(only).map(Self::owned),
            _ => {}
        }
        let Some(separator) = separator.downcast::<Self>() else {
            return Err(raise!(
                TypeError,
                "separator: expected str instance, {} found",
                Clipped(separator.class(), 80)
            ));
        };
        if let Some(index) = items.iter().position(|item| !Self::is_instance(item)) {
            let class = Clipped(items[index].class(), 80);
            return Err(raise!(
                TypeError,
                "sequence item {}: expected str instance, {} found",
                index,
                class
            ));
        }
        Self::interleave(
            items.iter().filter_map(|item| item.downcast()).map(Self::contents),
            separator,
        )
    }

    /// Replaces the first `limit` occurrences.
    pub fn replace(&self, old: &Self, new: &Self, limit: usize) -> PyResult<Owned<Self>> {
        let contents = self.contents();
        if limit == 0 || old.is(new) || contents.find(old.contents()).is_none() {
            return self.exact();
        }
        Self::interleave(contents.gaps(old.contents(), limit).map(|gap| contents.slice(gap)), new)
    }

    fn interleave<'a>(
        runs: impl Iterator<Item = CodePoints<'a>> + Clone,
        separator: &'a Self,
    ) -> PyResult<Owned<Self>> {
        Self::from_runs(runs.flat_map(|run| [separator.contents(), run]).skip(1))
    }
}
