//! Ints to and from C's integers and doubles.

use core::cmp::Ordering;

use num_bigint::BigInt;
use num_traits::{FromPrimitive, ToPrimitive};

use crate::prelude::*;

impl Int {
    /// The value as the C type called `name`, or OverflowError.
    #[inline]
    pub fn to_c<T: TryFrom<i128>>(&self, name: &str) -> PyResult<T> {
        self.fit()
            .ok_or_else(|| raise!(OverflowError, "Python int too large to convert to C {}", name))
    }

    /// Rounds toward zero.
    pub fn from_f64(value: f64) -> PyResult<Owned<Int>> {
        if let Some(small) = value.to_i64() {
            return Self::new(small);
        }
        match BigInt::from_f64(value) {
            Some(big) => Self::from_big(&big),
            None if value.is_nan() => {
                Err(raise!(ValueError, "cannot convert float NaN to integer"))
            }
            None => Err(raise!(OverflowError, "cannot convert float infinity to integer")),
        }
    }

    /// The nearest float, with ties to even.
    pub fn nearest_f64(&self) -> PyResult<f64> {
        let nearest = match self.to_i64() {
            Some(small) => Some(small as f64),
            None => self.to_big()?.to_f64().filter(|nearest| nearest.is_finite()),
        };
        nearest.ok_or_else(|| raise!(OverflowError, "int too large to convert to float"))
    }

    /// Compares without rounding either side.
    pub(in crate::values) fn order_with_f64(&self, other: f64) -> PyResult<Option<Ordering>> {
        if !other.is_finite() {
            return Ok(0.0.partial_cmp(&other));
        }
        let by_whole_part = self.order(&*Self::from_f64(other)?);
        Ok(0.0.partial_cmp(&other.fract()).map(|by_fraction| by_whole_part.then(by_fraction)))
    }
}
