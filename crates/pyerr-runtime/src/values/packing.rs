//! Doubles to and from the narrower binary formats of IEEE 754. A NaN keeps what fits of its payload.

use crate::abi::versions::PACKING_KEEPS_NANS;
use crate::math;

const DOUBLE_FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;

/// A sign bit, then an exponent, then a fraction.
#[derive(Clone, Copy)]
pub struct FloatFormat {
    exponent_bits: u32,
    fraction_bits: u32,
}

impl FloatFormat {
    pub const HALF: Self = Self { exponent_bits: 5, fraction_bits: 10 };
    pub const SINGLE: Self = Self { exponent_bits: 8, fraction_bits: 23 };

    fn sign_bit(self) -> u64 {
        1 << (self.exponent_bits + self.fraction_bits)
    }

    fn infinity(self) -> u64 {
        self.sign_bit() - (1 << self.fraction_bits)
    }

    fn quiet_bit(self) -> u64 {
        1 << (self.fraction_bits - 1)
    }

    /// What is left of a NaN's payload. Older versions make it quiet, and a half keeps no more.
    fn kept(self, payload: u64) -> u64 {
        match payload {
            _ if PACKING_KEEPS_NANS || payload == 0 => payload,
            _ if self.fraction_bits == Self::HALF.fraction_bits => self.quiet_bit(),
            _ => payload | self.quiet_bit(),
        }
    }

    /// The power of two that the last place of a subnormal number is worth.
    fn least_unit(self) -> i32 {
        2 - (1 << (self.exponent_bits - 1)) - self.fraction_bits.cast_signed()
    }

    /// Rounds to the nearest, with ties to even. `None` if a finite value would become infinite.
    pub fn pack(self, value: f64) -> Option<u64> {
        let magnitude = if value.is_infinite() {
            self.infinity()
        } else if value.is_nan() {
            let payload = (value.abs().to_bits() - f64::INFINITY.to_bits())
                >> (DOUBLE_FRACTION_BITS - self.fraction_bits);
            self.infinity() | if payload == 0 { self.quiet_bit() } else { self.kept(payload) }
        } else {
            let exponent =
                (value.abs().to_bits() >> DOUBLE_FRACTION_BITS) as i32 - (f64::MAX_EXP - 1);
            let unit = (exponent - self.fraction_bits.cast_signed()).max(self.least_unit());
            let units = (value.abs() / math::exp2(unit.into())).round_ties_even() as u64;
            // A normal number's leading bit carries into its exponent.
            let bits = (((unit - self.least_unit()) as u64) << self.fraction_bits) + units;
            (bits < self.infinity()).then_some(bits)?
        };
        Some(magnitude | if value.is_sign_negative() { self.sign_bit() } else { 0 })
    }

    pub fn unpack(self, bits: u64) -> f64 {
        let unsigned = bits & !self.sign_bit();
        let magnitude = match unsigned.checked_sub(self.infinity()) {
            Some(payload) => f64::from_bits(
                f64::INFINITY.to_bits()
                    | self.kept(payload) << (DOUBLE_FRACTION_BITS - self.fraction_bits),
            ),
            None => {
                let doublings = (unsigned >> self.fraction_bits).saturating_sub(1);
                let units = unsigned - (doublings << self.fraction_bits);
                units as f64 * math::exp2((self.least_unit() + doublings as i32).into())
            }
        };
        if bits == unsigned { magnitude } else { -magnitude }
    }
}
