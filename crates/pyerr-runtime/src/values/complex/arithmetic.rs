//! Complex arithmetic on doubles, with the infinities of C's Annex G. Nothing here touches an object.

use crate::abi::Py_complex as Pair;
use crate::math;

pub const fn pair(real: f64, imag: f64) -> Pair {
    Pair { real, imag }
}

pub fn is_zero(z: Pair) -> bool {
    z.real == 0.0 && z.imag == 0.0
}

pub fn is_infinite(z: Pair) -> bool {
    z.real.is_infinite() || z.imag.is_infinite()
}

fn is_finite(z: Pair) -> bool {
    z.real.is_finite() && z.imag.is_finite()
}

fn is_lost(z: Pair) -> bool {
    z.real.is_nan() && z.imag.is_nan()
}

pub fn each(z: Pair, change: impl Fn(f64) -> f64) -> Pair {
    pair(change(z.real), change(z.imag))
}

pub fn conjugate(z: Pair) -> Pair {
    pair(z.real, -z.imag)
}

/// The direction of an infinity, in ones and zeros.
fn direction(z: Pair) -> Pair {
    each(z, |part| f64::from(part.is_infinite()).copysign(part))
}

fn plain_product(a: Pair, b: Pair) -> Pair {
    pair(a.real * b.real - a.imag * b.imag, a.real * b.imag + a.imag * b.real)
}

pub fn sum(a: Pair, b: Pair) -> Pair {
    pair(a.real + b.real, a.imag + b.imag)
}

pub fn difference(a: Pair, b: Pair) -> Pair {
    pair(a.real - b.real, a.imag - b.imag)
}

pub fn product(a: Pair, b: Pair) -> Pair {
    let result = plain_product(a, b);
    let overflows =
        || is_infinite(each(a, |part| part * b.real)) || is_infinite(each(a, |part| part * b.imag));
    if !is_lost(result) || !(is_infinite(a) || is_infinite(b) || overflows()) {
        return result;
    }
    let tamed = |z| {
        if is_infinite(z) {
            direction(z)
        } else {
            each(z, |part| if part.is_nan() { 0f64.copysign(part) } else { part })
        }
    };
    each(plain_product(tamed(a), tamed(b)), |part| f64::INFINITY * part)
}

/// Smith's method, which divides by the larger part first so as not to overflow. A dividend with no
/// imaginary part differs from one with a zero in the signs of the zeros it gives.
pub fn quotient((real, imag): (f64, Option<f64>), b: Pair) -> Option<Pair> {
    let with_imag = |factor: f64| imag.map_or(-0.0, |imag| imag * factor);
    let result = if b.real.abs() >= b.imag.abs() {
        let ratio = b.imag / b.real;
        each(pair(real + with_imag(ratio), with_imag(1.0) - real * ratio), |part| {
            part / (b.real + b.imag * ratio)
        })
    } else {
        let ratio = b.real / b.imag;
        each(pair(real * ratio + with_imag(1.0), with_imag(ratio) - real), |part| {
            part / (b.real * ratio + b.imag)
        })
    };
    let a = pair(real, imag.unwrap_or(0.0));
    Some(match imag {
        _ if is_zero(b) => return None,
        _ if !is_lost(result) => result,
        Some(_) if is_infinite(a) && is_finite(b) => {
            each(plain_product(direction(a), conjugate(b)), |part| f64::INFINITY * part)
        }
        Some(_) if is_infinite(b) && is_finite(a) => {
            each(plain_product(a, conjugate(direction(b))), |part| 0.0 * part)
        }
        None if is_infinite(b) && is_finite(a) => {
            each(conjugate(direction(b)), |part| 0.0 * (real * part))
        }
        _ => result,
    })
}

/// `None` if it overflows.
pub fn magnitude(z: Pair) -> Option<f64> {
    Some(math::hypot(z.real, z.imag)).filter(|size| size.is_finite() || !is_finite(z))
}

/// By way of polar coordinates. `None` for zero to a negative or complex power.
pub fn power(base: Pair, exponent: Pair) -> Option<Pair> {
    if is_zero(exponent) {
        return Some(pair(1.0, 0.0));
    }
    if is_zero(base) {
        return if exponent.imag != 0.0 || exponent.real < 0.0 {
            None
        } else {
            Some(pair(0.0, 0.0))
        };
    }
    let (radius, angle) = (math::hypot(base.real, base.imag), math::atan2(base.imag, base.real));
    let (mut length, mut phase) = (math::pow(radius, exponent.real), angle * exponent.real);
    if exponent.imag != 0.0 {
        length *= math::exp(-angle * exponent.imag);
        phase += exponent.imag * math::log(radius);
    }
    Some(pair(length * math::cos(phase), length * math::sin(phase)))
}

/// By repeated squaring, which is more accurate.
pub fn whole_power(base: Pair, exponent: i8) -> Option<Pair> {
    let (mut result, mut square, mut rest) = (pair(1.0, 0.0), base, exponent.unsigned_abs());
    while rest != 0 {
        if rest & 1 != 0 {
            result = product(result, square);
        }
        (square, rest) = (product(square, square), rest >> 1);
    }
    if exponent > 0 { Some(result) } else { quotient((1.0, Some(0.0)), result) }
}
