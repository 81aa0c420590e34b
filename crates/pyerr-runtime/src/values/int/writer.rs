//! Ints whose digits C code writes itself.

use super::{DIGIT_BITS, DIGIT_MASK};
use crate::prelude::*;

/// The number of bits in an int must fit in an `i64`.
const MOST_DIGITS: usize = (i64::MAX as usize - 1) / DIGIT_BITS as usize;

impl Int {
    /// An int with room for `count` digits, at least one. It is unfit for use until [`Self::finished`].
    pub fn unfinished(negative: bool, count: usize) -> PyResult<Owned<Int>> {
        if count > MOST_DIGITS {
            return Err(super::too_long());
        }
        Self::from_digits(if negative { -1 } else { 1 }, core::iter::repeat_n(0, count))
    }

    /// The int that the written digits stand for.
    pub fn finished(&self) -> PyResult<Owned<Int>> {
        if self.digits().iter().any(|&digit| digit > DIGIT_MASK) {
            return Err(raise!(SystemError, "a digit of an int must fit in {} bits", DIGIT_BITS));
        }
        let count = self.digits().iter().rposition(|&digit| digit != 0).map_or(0, |top| top + 1);
        self.tag.set(super::tag(self.signum(), count));
        self.to_i64().map_or_else(|| Ok(self.owned()), Self::new)
    }
}
