//! `float`, and its arithmetic.

use super::complex::arithmetic::pair;
use super::complex::{self, Complex};
use super::{
    compared, hashing, literal, not_implemented, reject_unread_keywords, sole_argument, spelling,
};
use crate::prelude::*;
use crate::types::slots;
use crate::{exceptions, memory};

#[repr(C)]
pub struct Float {
    header: Object,
    pub value: f64,
}

view!(Float: Object, |object| object.is_a(&FLOAT_TYPE));
same_layout!(Float, abi::PyFloatObject, value = ob_fval);

#[unsafe(export_name = "PyFloat_Type")]
pub static FLOAT_TYPE: Type = Type::define(c"float")
    .doc(c"A double-precision floating-point number.")
    .size_of::<Float>()
    .flags(abi::_Py_TPFLAGS_MATCH_SELF)
    .subclassable()
    .construct(construct)
    .repr(|float: &Float| Str::new(&literal::float_repr(float.value)))
    .hash(|float: &Float| {
        hashing::of_float(float.value).unwrap_or_else(|| crate::protocol::hash_address(float))
    })
    .compare(compare)
    .number(&NUMBER)
    .methods(&METHODS)
    .build();

static METHODS: [Method; 3] = [
    Method::FORMAT,
    Method::no_arguments(c"is_integer", |float: &Float| boolean(float.value.fract() == 0.0)),
    Method::END,
];

static NUMBER: abi::PyNumberMethods = abi::PyNumberMethods {
    nb_add: slots::binary(|a, b| combine(a, b, |a, b| Float::new(a + b))),
    nb_subtract: slots::binary(|a, b| combine(a, b, |a, b| Float::new(a - b))),
    nb_multiply: slots::binary(|a, b| combine(a, b, |a, b| Float::new(a * b))),
    nb_true_divide: slots::binary(|a, b| {
        combine(a, b, |a, b| Float::new(a / divisor(b, wording::FLOAT_DIVISION_BY_ZERO)?))
    }),
    nb_floor_divide: slots::binary(|a, b| {
        combine(a, b, |a, b| {
            Float::new(floor_divide(a, divisor(b, wording::FLOAT_FLOOR_DIVISION_BY_ZERO)?).0)
        })
    }),
    nb_remainder: slots::binary(|a, b| {
        combine(a, b, |a, b| {
            Float::new(floor_divide(a, divisor(b, wording::FLOAT_MODULO_BY_ZERO)?).1)
        })
    }),
    nb_divmod: slots::binary(|a, b| combine(a, b, divmod)),
    nb_power: slots::ternary(power),
    nb_negative: slots::unary(|float: &Float| Float::new(-float.value)),
    nb_positive: slots::unary(Float::to_exact),
    nb_absolute: slots::unary(|float: &Float| Float::new(float.value.abs())),
    nb_bool: slots::inquiry(|float: &Float| float.value != 0.0),
    nb_int: slots::unary(|float: &Float| Int::from_f64(float.value)),
    nb_float: slots::unary(Float::to_exact),
    ..abi::PyNumberMethods::ZERO
};

impl Float {
    pub fn new(value: f64) -> PyResult<Owned<Float>> {
        // SAFETY: the value is all that follows the header, and it is written at once.
        unsafe { Ok(Self::fill(memory::allocate_object(&FLOAT_TYPE, size_of::<Float>())?, value)) }
    }

    /// # Safety
    /// `instance` is a new float.
    unsafe fn fill(instance: Owned, value: f64) -> Owned<Float> {
        // SAFETY: the caller's promise.
        unsafe {
            (*instance.as_ptr().cast::<abi::PyFloatObject>()).ob_fval = value;
            instance.cast_into()
        }
    }

    /// The same value as a plain float.
    pub fn to_exact(&self) -> PyResult<Owned<Float>> {
        if self.is_exactly(&FLOAT_TYPE) { Ok(self.owned()) } else { Self::new(self.value) }
    }

    /// As `PyFloat_FromString`.
    pub fn parse(source: &Object) -> PyResult<Owned<Float>> {
        let Some(text) = spelling::of(source)? else {
            let class = Clipped(source.class(), 200);
            return Err(raise!(
                TypeError,
                "float() argument must be a string or a real number, not '{}'",
                class
            ));
        };
        let value = literal::read_float(&text);
        Self::new(value.ok_or_else(|| {
            raise!(ValueError, "could not convert string to float: {}", ReprOf(source))
        })?)
    }
}

fn construct(class: &Type, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<Float>> {
    reject_unread_keywords(class, &FLOAT_TYPE, keywords)?;
    let float =
        sole_argument("float", arguments)?.map_or_else(|| Float::new(0.0), Object::to_float)?;
    if class.is(&FLOAT_TYPE) {
        return Ok(float);
    }
    let instance = class.allocate::<Float>(0)?.into_object();
    // SAFETY: it was just allocated, as a float.
    Ok(unsafe { Float::fill(instance, float.value) })
}

fn compare(float: &Float, other: &Object, operator: c_int) -> PyResult<Owned> {
    if let Some(other) = other.downcast::<Float>() {
        Ok(compared(float.value.partial_cmp(&other.value), operator))
    } else if let Some(other) = other.downcast::<Int>() {
        Ok(compared(
            other.order_with_f64(float.value)?.map(|ordering| ordering.reverse()),
            operator,
        ))
    } else {
        Ok(not_implemented())
    }
}

pub(super) fn operand(object: &Object) -> PyResult<Option<f64>> {
    match object.downcast::<Float>() {
        Some(float) => Ok(Some(float.value)),
        None => object.downcast().map(Int::nearest_f64).transpose(),
    }
}

fn combine<T: View>(
    a: &Object,
    b: &Object,
    operate: fn(f64, f64) -> PyResult<Owned<T>>,
) -> PyResult<Owned> {
    let Some(a) = operand(a)? else { return Ok(not_implemented()) };
    let Some(b) = operand(b)? else { return Ok(not_implemented()) };
    operate(a, b).map(Owned::into_object)
}

pub(super) fn division_by_zero(message: &str) -> Raised {
    raise!(ZeroDivisionError, "{}", message)
}

fn divisor(value: f64, if_zero: &str) -> PyResult<f64> {
    if value == 0.0 { Err(division_by_zero(if_zero)) } else { Ok(value) }
}

/// The quotient rounded down, and a remainder with the divisor's sign.
fn floor_divide(a: f64, b: f64) -> (f64, f64) {
    let truncated = a % b;
    let was_rounded_up = truncated != 0.0 && (truncated < 0.0) != (b < 0.0);
    let remainder = if was_rounded_up { truncated + b } else { truncated };
    // Whole but for rounding error, so the nearest integer is the one meant.
    let quotient = (a - truncated) / b - f64::from(was_rounded_up);
    let nearest = quotient.floor() + f64::from(quotient - quotient.floor() > 0.5);
    (nearest.copysign(a / b), remainder.copysign(b))
}

fn divmod(a: f64, b: f64) -> PyResult<Owned<Tuple>> {
    let (quotient, remainder) = floor_divide(a, divisor(b, wording::FLOAT_DIVMOD_BY_ZERO)?);
    let (quotient, remainder) = (Float::new(quotient)?, Float::new(remainder)?);
    Tuple::new(&[&quotient, &remainder])
}

pub(super) fn power(base: &Object, exponent: &Object, modulus: &Object) -> PyResult<Owned> {
    if !modulus.is_none() {
        return Err(raise!(
            TypeError,
            "pow() 3rd argument not allowed unless all arguments are integers"
        ));
    }
    combine(base, exponent, |base, exponent| match crate::math::pow(base, exponent) {
        result if result.is_finite() || !base.is_finite() || !exponent.is_finite() => {
            Float::new(result).map(Owned::into_object)
        }
        _ if base == 0.0 => Err(raise!(ZeroDivisionError, "{}", wording::NEGATIVE_POWER_OF_ZERO)),
        result if result.is_nan() => {
            Complex::new(complex::raise_to(pair(base, 0.0), pair(exponent, 0.0))?)
                .map(Owned::into_object)
        }
        _ => Err(exceptions::raise_errno(&exc::OverflowError, libc::ERANGE, None, None)),
    })
}
