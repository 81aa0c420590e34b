//! Ints to and from two's complement bytes.

use num_bigint::{BigInt, Sign};

use super::{DIGIT_BITS, ensure_room, regroup};
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ByteOrder {
    Little,
    Big,
}

impl Int {
    pub fn from_bytes(bytes: &[u8], order: ByteOrder, signed: bool) -> PyResult<Owned<Int>> {
        ensure_room((bytes.len() as u64).saturating_mul(8))?;
        Self::from_big(&match (order, signed) {
            (ByteOrder::Little, true) => BigInt::from_signed_bytes_le(bytes),
            (ByteOrder::Big, true) => BigInt::from_signed_bytes_be(bytes),
            (ByteOrder::Little, false) => BigInt::from_bytes_le(Sign::Plus, bytes),
            (ByteOrder::Big, false) => BigInt::from_bytes_be(Sign::Plus, bytes),
        })
    }

    /// Fills `bytes` with the low end of the value, dropping what does not fit.
    pub fn write_low_bytes(&self, bytes: &mut [u8], order: ByteOrder) {
        let magnitude =
            regroup(self.digits().iter().copied(), DIGIT_BITS, 8, bytes.len() as u64 * 8);
        let mut borrow = false;
        for (byte, group) in bytes.iter_mut().zip(magnitude) {
            *byte = group as u8;
            if self.is_negative() {
                *byte = byte.wrapping_neg().wrapping_sub(borrow.into());
                borrow |= group != 0;
            }
        }
        if order == ByteOrder::Big {
            bytes.reverse();
        }
    }

    /// The fewest bits that hold the value, with a sign bit if it is negative or `signed` asks for one.
    pub fn bits_needed(&self, signed: bool) -> u64 {
        let is_lowest_of_its_width = self.is_negative() && self.bit_count() == 1;
        let has_sign_bit = self.is_negative() || (signed && self.signum() > 0);
        self.bit_length() + u64::from(has_sign_bit && !is_lowest_of_its_width)
    }

    /// Raises OverflowError unless the value fits in `size` bytes.
    pub fn check_fits_bytes(&self, size: usize, signed: bool) -> PyResult<()> {
        if self.is_negative() && !signed {
            Err(raise!(OverflowError, "can't convert negative int to unsigned"))
        } else if self.bits_needed(signed).div_ceil(8) > size as u64 {
            Err(raise!(OverflowError, "int too big to convert"))
        } else {
            Ok(())
        }
    }

    /// The number of ones in the absolute value.
    pub(super) fn bit_count(&self) -> u64 {
        self.digits().iter().map(|digit| u64::from(digit.count_ones())).sum()
    }
}
