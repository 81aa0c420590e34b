//! The arithmetic operators.

use pyerr_runtime::prelude::*;
use pyerr_runtime::values::Operator;

use super::required;

/// Python's `left + right`.
#[export]
fn PyNumber_Add(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::ADD.apply(left, right)
}

/// Python's `left += right`.
#[export]
fn PyNumber_InPlaceAdd(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::ADD.apply_in_place(left, right)
}

/// Python's `left - right`.
#[export]
fn PyNumber_Subtract(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::SUBTRACT.apply(left, right)
}

/// Python's `left -= right`.
#[export]
fn PyNumber_InPlaceSubtract(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::SUBTRACT.apply_in_place(left, right)
}

/// Python's `left * right`.
#[export]
fn PyNumber_Multiply(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::MULTIPLY.apply(left, right)
}

/// Python's `left *= right`.
#[export]
fn PyNumber_InPlaceMultiply(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::MULTIPLY.apply_in_place(left, right)
}

/// Python's `left @ right`.
#[export]
fn PyNumber_MatrixMultiply(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::MATRIX_MULTIPLY.apply(left, right)
}

/// Python's `left @= right`.
#[export]
fn PyNumber_InPlaceMatrixMultiply(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::MATRIX_MULTIPLY.apply_in_place(left, right)
}

/// Python's `left / right`.
#[export]
fn PyNumber_TrueDivide(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::TRUE_DIVIDE.apply(left, right)
}

/// Python's `left /= right`.
#[export]
fn PyNumber_InPlaceTrueDivide(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::TRUE_DIVIDE.apply_in_place(left, right)
}

/// Python's `left // right`.
#[export]
fn PyNumber_FloorDivide(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::FLOOR_DIVIDE.apply(left, right)
}

/// Python's `left //= right`.
#[export]
fn PyNumber_InPlaceFloorDivide(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::FLOOR_DIVIDE.apply_in_place(left, right)
}

/// Python's `left % right`.
#[export]
fn PyNumber_Remainder(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::REMAINDER.apply(left, right)
}

/// Python's `left %= right`.
#[export]
fn PyNumber_InPlaceRemainder(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::REMAINDER.apply_in_place(left, right)
}

/// Python's `left << right`.
#[export]
fn PyNumber_Lshift(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::SHIFT_LEFT.apply(left, right)
}

/// Python's `left <<= right`.
#[export]
fn PyNumber_InPlaceLshift(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::SHIFT_LEFT.apply_in_place(left, right)
}

/// Python's `left >> right`.
#[export]
fn PyNumber_Rshift(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::SHIFT_RIGHT.apply(left, right)
}

/// Python's `left >>= right`.
#[export]
fn PyNumber_InPlaceRshift(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::SHIFT_RIGHT.apply_in_place(left, right)
}

/// Python's `left & right`.
#[export]
fn PyNumber_And(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::AND.apply(left, right)
}

/// Python's `left &= right`.
#[export]
fn PyNumber_InPlaceAnd(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::AND.apply_in_place(left, right)
}

/// Python's `left | right`.
#[export]
fn PyNumber_Or(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::OR.apply(left, right)
}

/// Python's `left |= right`.
#[export]
fn PyNumber_InPlaceOr(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::OR.apply_in_place(left, right)
}

/// Python's `left ^ right`.
#[export]
fn PyNumber_Xor(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::XOR.apply(left, right)
}

/// Python's `left ^= right`.
#[export]
fn PyNumber_InPlaceXor(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::XOR.apply_in_place(left, right)
}

/// Python's `divmod(left, right)`.
#[export]
fn PyNumber_Divmod(left: &Object, right: &Object) -> PyResult<Owned> {
    Operator::DIVMOD.apply(left, right)
}

/// Python's `pow(base, exponent, modulus)`. Pass `Py_None` for no modulus.
#[export]
fn PyNumber_Power(base: &Object, exponent: &Object, modulus: &Object) -> PyResult<Owned> {
    base.power(exponent, modulus, false)
}

/// Python's `base **= exponent`, when `modulus` is `Py_None`.
#[export]
fn PyNumber_InPlacePower(base: &Object, exponent: &Object, modulus: &Object) -> PyResult<Owned> {
    base.power(exponent, modulus, true)
}

/// Python's `-operand`.
#[export]
fn PyNumber_Negative(operand: Option<&Object>) -> PyResult<Owned> {
    required(operand)?.negative()
}

/// Python's `+operand`.
#[export]
fn PyNumber_Positive(operand: Option<&Object>) -> PyResult<Owned> {
    required(operand)?.positive()
}

/// Python's `~operand`.
#[export]
fn PyNumber_Invert(operand: Option<&Object>) -> PyResult<Owned> {
    required(operand)?.inverted()
}

/// Python's `abs(operand)`.
#[export]
fn PyNumber_Absolute(operand: Option<&Object>) -> PyResult<Owned> {
    required(operand)?.absolute()
}
