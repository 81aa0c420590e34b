//! The class `complex`: its slots.

pub mod arithmetic;
mod conversion;

use core::cell::Cell;
use core::mem::offset_of;

use arithmetic::{each, pair};

use super::float::{division_by_zero, operand as real_operand};
use super::{FLOAT_TYPE, hashing, literal, not_implemented};
use crate::abi::Py_complex as Pair;
use crate::errno;
use crate::prelude::*;
use crate::protocol::hash_address;
use crate::types::slots;

const IMAGINARY_HASH_FACTOR: isize = 1_000_003;
/// A whole exponent up to this size is applied by multiplying.
const SMALL_EXPONENT: f64 = 100.0;

#[repr(C)]
pub struct Complex {
    header: Object,
    value: Cell<Pair>,
}
view!(Complex: Object, |object| object.is_a(&COMPLEX_TYPE));
same_layout!(Complex, abi::PyComplexObject, value = cval);

#[unsafe(export_name = "PyComplex_Type")]
pub static COMPLEX_TYPE: Type = Type::define(c"complex")
    .doc(c"A number with a real and an imaginary part, each a float.")
    .size_of::<Complex>()
    .subclassable()
    .construct(conversion::construct)
    .repr(describe)
    .hash(hash)
    .compare(compare)
    .number(&NUMBER)
    .members(&MEMBERS)
    .methods(&METHODS)
    .build();

static MEMBERS: [Member; 3] = [
    Member::new(c"real", abi::Py_T_DOUBLE, offset_of!(abi::PyComplexObject, cval.real)).read_only(),
    Member::new(c"imag", abi::Py_T_DOUBLE, offset_of!(abi::PyComplexObject, cval.imag)).read_only(),
    Member::END,
];

static METHODS: [Method; 3] = [
    Method::no_arguments(c"conjugate", |this: &Complex| {
        Complex::new(arithmetic::conjugate(this.value()))
    }),
    Method::no_arguments(c"__complex__", Complex::to_exact),
    Method::END,
];

/// A real number has no imaginary part at all, so that it leaves the sign of a zero alone.
type Operand = (f64, Option<f64>);

static NUMBER: abi::PyNumberMethods = abi::PyNumberMethods {
    nb_add: slots::binary(|a, b| {
        combine(a, b, |a, b| Ok(pair(a.0 + b.0, a.1.unwrap_or(-0.0) + b.1.unwrap_or(-0.0))))
    }),
    nb_subtract: slots::binary(|a, b| {
        combine(a, b, |a, b| Ok(pair(a.0 - b.0, a.1.unwrap_or(-0.0) - b.1.unwrap_or(0.0))))
    }),
    nb_multiply: slots::binary(|a, b| combine(a, b, |a, b| Ok(multiply(a, b)))),
    nb_true_divide: slots::binary(|a, b| {
        combine(a, b, |a, b| {
            divide(a, b).ok_or_else(|| division_by_zero(wording::COMPLEX_DIVISION_BY_ZERO))
        })
    }),
    nb_power: slots::ternary(power),
    nb_negative: slots::unary(|this: &Complex| Complex::new(each(this.value(), |part| -part))),
    nb_positive: slots::unary(Complex::to_exact),
    nb_absolute: slots::unary(|this: &Complex| {
        Float::new(
            arithmetic::magnitude(this.value())
                .ok_or_else(|| raise!(OverflowError, "absolute value too large"))?,
        )
    }),
    nb_bool: slots::inquiry(|this: &Complex| !arithmetic::is_zero(this.value())),
    ..abi::PyNumberMethods::ZERO
};

impl Complex {
    pub fn new(value: Pair) -> PyResult<Owned<Self>> {
        Self::of_class(&COMPLEX_TYPE, value)
    }

    fn of_class(class: &Type, value: Pair) -> PyResult<Owned<Self>> {
        class.allocate::<Self>(0).inspect(|this| this.value.set(value))
    }

    pub fn value(&self) -> Pair {
        self.value.get()
    }

    fn to_exact(&self) -> PyResult<Owned<Self>> {
        if self.is_exactly(&COMPLEX_TYPE) { Ok(self.owned()) } else { Self::new(self.value()) }
    }
}

fn describe(this: &Complex) -> PyResult<Owned<Str>> {
    let Pair { real, imag } = this.value();
    let [real, imag] = [real, imag].map(literal::float_repr);
    let [real, imag] = [&real, &imag].map(|part| part.strip_suffix(".0").unwrap_or(part));
    if real == "0" {
        text!("{}j", imag)
    } else {
        text!("({}{}{}j)", real, if imag.starts_with('-') { "" } else { "+" }, imag)
    }
}

fn hash(this: &Complex) -> isize {
    let Pair { real, imag } = this.value();
    let [real, imag] =
        [real, imag].map(|part| hashing::of_float(part).unwrap_or_else(|| hash_address(this)));
    match real.wrapping_add(imag.wrapping_mul(IMAGINARY_HASH_FACTOR)) {
        -1 => -2,
        hash => hash,
    }
}

fn compare(this: &Complex, other: &Object, operator: c_int) -> PyResult<Owned> {
    let Pair { real, imag } = this.value();
    let is_equal = match other.downcast::<Complex>().map(Complex::value) {
        _ if !matches!(operator, abi::Py_EQ | abi::Py_NE) => return Ok(not_implemented()),
        Some(other) => real == other.real && imag == other.imag,
        None if Int::is_instance(other) || other.is_a(&FLOAT_TYPE) => {
            imag == 0.0 && Float::new(real)?.equals(other)?
        }
        None => return Ok(not_implemented()),
    };
    Ok(boolean(is_equal == (operator == abi::Py_EQ)))
}

fn operand(object: &Object) -> PyResult<Option<Operand>> {
    match object.downcast().map(Complex::value) {
        Some(Pair { real, imag }) => Ok(Some((real, Some(imag)))),
        None => Ok(real_operand(object)?.map(|real| (real, None))),
    }
}

fn widened((real, imag): Operand) -> Pair {
    pair(real, imag.unwrap_or(0.0))
}

fn combine(
    a: &Object,
    b: &Object,
    operate: impl FnOnce(Operand, Operand) -> PyResult<Pair>,
) -> PyResult<Owned> {
    let Some(a) = operand(a)? else { return Ok(not_implemented()) };
    let Some(b) = operand(b)? else { return Ok(not_implemented()) };
    Ok(Complex::new(operate(a, b)?)?.into_object())
}

fn multiply(a: Operand, b: Operand) -> Pair {
    match (a, b) {
        ((scale, None), other) | (other, (scale, None)) => {
            each(widened(other), |part| part * scale)
        }
        _ => arithmetic::product(widened(a), widened(b)),
    }
}

fn divide(a: Operand, b: Operand) -> Option<Pair> {
    match b {
        (scale, None) => (scale != 0.0).then(|| each(widened(a), |part| part / scale)),
        _ => arithmetic::quotient(a, widened(b)),
    }
}

fn power(base: &Object, exponent: &Object, modulus: &Object) -> PyResult<Owned> {
    combine(base, exponent, |base, exponent| {
        if !modulus.is_none() {
            return Err(raise!(ValueError, "complex modulo"));
        }
        raise_to(widened(base), widened(exponent))
    })
}

pub(super) fn raise_to(base: Pair, exponent: Pair) -> PyResult<Pair> {
    errno::set(0);
    let is_small_and_whole = exponent.imag == 0.0
        && exponent.real.fract() == 0.0
        && exponent.real.abs() <= SMALL_EXPONENT;
    let result = if is_small_and_whole {
        arithmetic::whole_power(base, exponent.real as i8)
    } else {
        arithmetic::power(base, exponent)
    };
    // libm takes the sine of an infinite phase for a domain error, which libpython words the same.
    match result.filter(|_| errno::get() != libc::EDOM) {
        None => Err(raise!(ZeroDivisionError, "zero to a negative or complex power")),
        Some(result) if arithmetic::is_infinite(result) => {
            Err(raise!(OverflowError, "complex exponentiation"))
        }
        Some(result) => Ok(result),
    }
}
