//! The operators of `int` and `bool`: machine arithmetic where it is enough, `num-bigint` beyond.

use num_bigint::BigInt;
use num_traits::{One, Pow, Signed, ToPrimitive, Zero};

use super::{BOOL_TYPE, ensure_room};
use crate::hooks;
use crate::prelude::*;
use crate::types::slots;
use crate::values::{float, not_implemented};

pub(super) static INT_NUMBER: abi::PyNumberMethods = abi::PyNumberMethods {
    nb_add: slots::binary(|a, b| combine(a, b, i64::checked_add, |a, b| Ok(a + b))),
    nb_subtract: slots::binary(|a, b| combine(a, b, i64::checked_sub, |a, b| Ok(a - b))),
    nb_multiply: slots::binary(|a, b| combine(a, b, i64::checked_mul, multiply)),
    nb_floor_divide: slots::binary(|a, b| {
        combine(a, b, small_quotient, |a, b| Ok(floor_divide(&a, &b)?.0))
    }),
    nb_remainder: slots::binary(|a, b| {
        combine(a, b, small_remainder, |a, b| match b.is_zero() {
            true => Err(float::division_by_zero(wording::INT_MODULO_BY_ZERO)),
            false => Ok(floor_divide(&a, &b)?.1),
        })
    }),
    nb_lshift: slots::binary(|a, b| combine(a, b, small_shift_left, shift_left)),
    nb_rshift: slots::binary(|a, b| {
        combine(a, b, |a, b| a.checked_shr(b.try_into().ok()?), shift_right)
    }),
    nb_and: slots::binary(and),
    nb_or: slots::binary(or),
    nb_xor: slots::binary(xor),
    nb_divmod: slots::binary(|a, b| on_ints(a, b, divmod)),
    nb_true_divide: slots::binary(|a, b| on_ints(a, b, true_divide)),
    nb_power: slots::ternary(|a, b, modulus| on_ints(a, b, |a, b| power(a, b, modulus))),
    nb_negative: slots::unary(negate),
    nb_positive: slots::unary(Int::to_exact),
    nb_absolute: slots::unary(
        |int: &Int| if int.is_negative() { negate(int) } else { int.to_exact() },
    ),
    nb_invert: slots::unary(invert),
    nb_bool: slots::inquiry(|int: &Int| int.signum() != 0),
    nb_int: slots::unary(Int::to_exact),
    nb_index: slots::unary(Int::to_exact),
    nb_float: slots::unary(|int: &Int| Float::new(int.nearest_f64()?)),
    ..abi::PyNumberMethods::ZERO
};

pub(super) static BOOL_NUMBER: abi::PyNumberMethods = abi::PyNumberMethods {
    nb_and: slots::binary(|a, b| keep_bool(a, b, and)),
    nb_or: slots::binary(|a, b| keep_bool(a, b, or)),
    nb_xor: slots::binary(|a, b| keep_bool(a, b, xor)),
    nb_invert: slots::unary(invert_bool),
    ..INT_NUMBER
};

fn on_ints(
    a: &Object,
    b: &Object,
    operate: impl FnOnce(&Int, &Int) -> PyResult<Owned>,
) -> PyResult<Owned> {
    a.downcast().zip(b.downcast()).map_or_else(|| Ok(not_implemented()), |(a, b)| operate(a, b))
}

/// Uses `big` for whatever `small` declines.
fn combine(
    a: &Object,
    b: &Object,
    small: fn(i64, i64) -> Option<i64>,
    big: fn(BigInt, BigInt) -> PyResult<BigInt>,
) -> PyResult<Owned> {
    on_ints(a, b, |a, b| {
        let result = match a.to_i64().zip(b.to_i64()).and_then(|(a, b)| small(a, b)) {
            Some(result) => Int::new(result)?,
            None => Int::from_big(&big(a.to_big()?, b.to_big()?)?)?,
        };
        Ok(result.into_object())
    })
}

fn and(a: &Object, b: &Object) -> PyResult<Owned> {
    combine(a, b, |a, b| Some(a & b), |a, b| Ok(a & b))
}

fn or(a: &Object, b: &Object) -> PyResult<Owned> {
    combine(a, b, |a, b| Some(a | b), |a, b| Ok(a | b))
}

fn xor(a: &Object, b: &Object) -> PyResult<Owned> {
    combine(a, b, |a, b| Some(a ^ b), |a, b| Ok(a ^ b))
}

fn keep_bool(
    a: &Object,
    b: &Object,
    operate: fn(&Object, &Object) -> PyResult<Owned>,
) -> PyResult<Owned> {
    let result = operate(a, b)?;
    if a.is_exactly(&BOOL_TYPE) && b.is_exactly(&BOOL_TYPE) {
        result.is_true().map(boolean)
    } else {
        Ok(result)
    }
}

fn negate(int: &Int) -> PyResult<Owned<Int>> {
    int.to_i64().and_then(i64::checked_neg).map_or_else(|| Int::from_big(&-int.to_big()?), Int::new)
}

fn invert(int: &Int) -> PyResult<Owned<Int>> {
    int.to_i64().map_or_else(|| Int::from_big(&!int.to_big()?), |small| Int::new(!small))
}

fn invert_bool(int: &Int) -> PyResult<Owned<Int>> {
    let message = name!(
        "Bitwise inversion '~' on bool is deprecated and will be removed in Python 3.16. This returns the bitwise \
         inversion of the underlying int object and is usually not what you expect from negating a bool. Use the 'not' \
         operator for boolean negation or ~int(x) if you really want the bitwise inversion of the underlying int."
    );
    hooks::warn(&exc::DeprecationWarning, message)?;
    invert(int)
}

fn multiply(a: BigInt, b: BigInt) -> PyResult<BigInt> {
    ensure_room(a.bits() + b.bits()).map(|()| a * b)
}

fn small_quotient(a: i64, b: i64) -> Option<i64> {
    (b > 0).then(|| a.div_euclid(b))
}

fn small_remainder(a: i64, b: i64) -> Option<i64> {
    (b > 0).then(|| a.rem_euclid(b))
}

/// The quotient rounded down, and a remainder with the divisor's sign.
fn floor_divide(a: &BigInt, b: &BigInt) -> PyResult<(BigInt, BigInt)> {
    if b.is_zero() {
        return Err(float::division_by_zero(wording::INT_DIVISION_BY_ZERO));
    }
    let (quotient, remainder) = (a / b, a % b);
    let was_rounded_up = remainder.sign() == -b.sign();
    Ok(if was_rounded_up { (quotient - 1, remainder + b) } else { (quotient, remainder) })
}

fn divmod(a: &Int, b: &Int) -> PyResult<Owned> {
    let (quotient, remainder) = floor_divide(&a.to_big()?, &b.to_big()?)?;
    let (quotient, remainder) = (Int::from_big(&quotient)?, Int::from_big(&remainder)?);
    Ok(Tuple::new(&[&quotient, &remainder])?.into_object())
}

/// `None` for a count beyond any int's length.
fn shift_count(count: &BigInt) -> PyResult<Option<u64>> {
    if count.is_negative() {
        return Err(raise!(ValueError, "negative shift count"));
    }
    Ok(count.to_i64().map(i64::cast_unsigned))
}

fn small_shift_left(a: i64, count: i64) -> Option<i64> {
    (0..63).contains(&count).then(|| a.checked_mul(1 << count))?
}

fn shift_left(a: BigInt, count: BigInt) -> PyResult<BigInt> {
    match shift_count(&count)? {
        _ if a.is_zero() => Ok(a),
        Some(count) => ensure_room(count.saturating_add(a.bits())).map(|()| a << count),
        None => Err(super::too_long()),
    }
}

fn shift_right(a: BigInt, count: BigInt) -> PyResult<BigInt> {
    let count = shift_count(&count)?.unwrap_or(u64::MAX).min(a.bits());
    Ok(a >> count)
}

fn power(base: &Int, exponent: &Int, modulus: &Object) -> PyResult<Owned> {
    let result = if let Some(modulus) = modulus.downcast::<Int>() {
        modular_power(base.to_big()?, &exponent.to_big()?, &modulus.to_big()?)?
    } else if !modulus.is_none() {
        return Ok(not_implemented());
    } else if exponent.is_negative() {
        return float::power(base, exponent, modulus);
    } else {
        if base.bit_length() > 1 {
            ensure_room(base.bit_length().saturating_mul(exponent.fit().unwrap_or(u64::MAX)))?;
        }
        Pow::pow(base.to_big()?, exponent.to_big()?.magnitude())
    };
    Ok(Int::from_big(&result)?.into_object())
}

fn modular_power(mut base: BigInt, exponent: &BigInt, modulus: &BigInt) -> PyResult<BigInt> {
    if modulus.is_zero() {
        return Err(raise!(ValueError, "pow() 3rd argument cannot be 0"));
    }
    if modulus.magnitude().is_one() {
        return Ok(BigInt::ZERO);
    }
    if exponent.is_negative() {
        base = base
            .modinv(modulus)
            .ok_or_else(|| raise!(ValueError, "base is not invertible for the given modulus"))?;
    }
    Ok(base.modpow(&exponent.abs(), modulus))
}

/// The float nearest to the exact quotient.
fn true_divide(a: &Int, b: &Int) -> PyResult<Owned> {
    const PRECISION: i64 = f64::MANTISSA_DIGITS as i64;
    const LEAST_UNIT: i64 = f64::MIN_EXP as i64 - PRECISION;
    if b.signum() == 0 {
        return Err(float::division_by_zero("division by zero"));
    }
    let (dividend, divisor) = (a.to_big()?.abs(), b.to_big()?.abs());
    let scaled_by = |unit: i64| (&dividend << (-unit).max(0), &divisor << unit.max(0));

    // Count in units of the result's last place, so that the one rounding happens here.
    let excess = a.bit_length() as i64 - b.bit_length() as i64;
    let (top, bottom) = scaled_by(excess);
    let unit = (excess + i64::from(top >= bottom) - PRECISION).max(LEAST_UNIT);
    let (top, bottom) = scaled_by(unit);
    let (units, twice_remainder) = (&top / &bottom, (&top % &bottom) << 1);
    let rounds_up = twice_remainder > bottom || (twice_remainder == bottom && units.bit(0));
    let units = (units + u8::from(rounds_up)).to_f64().unwrap_or(f64::INFINITY);

    // In two steps, since 2 to the power of `unit` may be out of range by itself.
    let magnitude =
        units * crate::math::exp2((unit / 2) as f64) * crate::math::exp2((unit - unit / 2) as f64);
    if !magnitude.is_finite() {
        return Err(raise!(OverflowError, "integer division result too large for a float"));
    }
    Ok(Float::new(if a.is_negative() == b.is_negative() { magnitude } else { -magnitude })?
        .into_object())
}
