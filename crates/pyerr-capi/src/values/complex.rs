//! Complex numbers.

use pyerr_runtime::abi::Py_complex;
use pyerr_runtime::errno;
use pyerr_runtime::prelude::*;
use pyerr_runtime::values::complex::Complex;
use pyerr_runtime::values::complex::arithmetic::{self, pair};

/// A complex from its two parts.
#[export]
fn PyComplex_FromDoubles(real: f64, imag: f64) -> PyResult<Owned<Complex>> {
    Complex::new(pair(real, imag))
}

/// A complex from a C value.
#[export]
fn PyComplex_FromCComplex(value: Py_complex) -> PyResult<Owned<Complex>> {
    Complex::new(value)
}

/// The value of a complex, or of what `__complex__`, `__float__` or `__index__` gives. If it
/// raises, the real part is -1.
#[export]
fn PyComplex_AsCComplex(object: &Object) -> Py_complex {
    object.to_complex().unwrap_or(pair(-1.0, 0.0))
}

/// The real part of `PyComplex_AsCComplex`.
#[export]
fn PyComplex_RealAsDouble(object: &Object) -> PyResult<f64> {
    Ok(object.to_complex()?.real)
}

/// The imaginary part of `PyComplex_AsCComplex`.
#[export]
fn PyComplex_ImagAsDouble(object: &Object) -> PyResult<f64> {
    Ok(object.to_complex()?.imag)
}

/// `a + b`.
#[export]
fn _Py_c_sum(a: Py_complex, b: Py_complex) -> Py_complex {
    arithmetic::sum(a, b)
}

/// `a - b`.
#[export]
fn _Py_c_diff(a: Py_complex, b: Py_complex) -> Py_complex {
    arithmetic::difference(a, b)
}

/// `-z`.
#[export]
fn _Py_c_neg(z: Py_complex) -> Py_complex {
    arithmetic::each(z, |part| -part)
}

/// `a * b`.
#[export]
fn _Py_c_prod(a: Py_complex, b: Py_complex) -> Py_complex {
    arithmetic::product(a, b)
}

fn outside_the_domain() -> Py_complex {
    errno::set(libc::EDOM);
    pair(0.0, 0.0)
}

/// `a / b`. Dividing by zero gives zero, and sets `errno` to `EDOM`.
#[export]
fn _Py_c_quot(a: Py_complex, b: Py_complex) -> Py_complex {
    arithmetic::quotient((a.real, Some(a.imag)), b).unwrap_or_else(outside_the_domain)
}

/// `base ** exponent`. It sets `errno` to `EDOM` if there is no such power, and to `ERANGE` on overflow.
#[export]
fn _Py_c_pow(base: Py_complex, exponent: Py_complex) -> Py_complex {
    let Some(result) = arithmetic::power(base, exponent) else { return outside_the_domain() };
    match errno::get() {
        0 if arithmetic::is_infinite(result) => errno::set(libc::ERANGE),
        // libm also reports an underflow.
        libc::ERANGE if !arithmetic::is_infinite(result) => errno::set(0),
        _ => {}
    }
    result
}

/// `abs(z)`. It sets `errno` to `ERANGE` on overflow.
#[export]
fn _Py_c_abs(z: Py_complex) -> f64 {
    let size = arithmetic::magnitude(z);
    errno::set(if size.is_some() { 0 } else { libc::ERANGE });
    size.unwrap_or(f64::INFINITY)
}
