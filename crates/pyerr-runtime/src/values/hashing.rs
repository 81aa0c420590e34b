//! The hashes of numbers and tuples, equal to libpython's.
//!
//! A number hashes to its value modulo the prime 2⁶¹ − 1, so equal ints and floats hash alike.

use num_traits::float::FloatCore;
use pyerr_abi::{PyHASH_BITS, PyHASH_INF, PyHASH_MODULUS, PyLong_SHIFT};

/// Modulo 2⁶¹ − 1, multiplying by a power of two rotates the low 61 bits.
fn times_power_of_two(residue: usize, exponent: i32) -> usize {
    let by = exponent.rem_euclid(PyHASH_BITS);
    (residue << by) & PyHASH_MODULUS | residue >> (PyHASH_BITS - by)
}

/// -1 is kept for failure.
fn with_sign(residue: usize, negative: bool) -> isize {
    match if negative { -(residue as isize) } else { residue as isize } {
        -1 => -2,
        hash => hash,
    }
}

/// The hash of the int with these digits, least significant first.
pub fn of_digits(digits: &[u32], negative: bool) -> isize {
    let residue = digits.iter().rev().fold(0, |residue, &digit| {
        (times_power_of_two(residue, PyLong_SHIFT) + digit as usize) % PyHASH_MODULUS
    });
    with_sign(residue, negative)
}

/// The hash of a float. A NaN has none of its own: it hashes by identity.
pub fn of_float(value: f64) -> Option<isize> {
    let (mantissa, exponent, sign) = value.integer_decode();
    let residue = match value.is_infinite() {
        true => PyHASH_INF as usize,
        false => times_power_of_two(mantissa as usize, exponent.into()),
    };
    (!value.is_nan()).then(|| with_sign(residue, sign < 0))
}

/// Combines the hashes of a sequence's items with rounds of xxHash64.
pub struct Combiner(u64);

impl Combiner {
    const PRIME_1: u64 = 0x9e37_79b1_85eb_ca87;
    const PRIME_2: u64 = 0xc2b2_ae3d_27d4_eb4f;
    const PRIME_5: u64 = 0x27d4_eb2f_1656_67c5;
    pub const START: Combiner = Combiner(Self::PRIME_5);

    pub const fn mix(self, hash: isize) -> Self {
        let sum = self.0.wrapping_add((hash as u64).wrapping_mul(Self::PRIME_2));
        Combiner(sum.rotate_left(31).wrapping_mul(Self::PRIME_1))
    }

    /// A tuple's hash also takes in its length.
    pub const fn finish_with_length(self, length: usize) -> isize {
        Combiner(self.0.wrapping_add(length as u64 ^ Self::PRIME_5 ^ 3_527_539)).finish()
    }

    pub const fn finish(self) -> isize {
        match self.0 as isize {
            -1 => 1_546_275_796,
            hash => hash,
        }
    }
}
