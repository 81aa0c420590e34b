//! Floats.

use pyerr_runtime::prelude::*;

/// A float from a double.
#[export]
fn PyFloat_FromDouble(value: f64) -> PyResult<Owned<Float>> {
    Float::new(value)
}

/// Reads a str or a bytes-like object as `float()` does.
#[export]
fn PyFloat_FromString(text: &Object) -> PyResult<Owned<Float>> {
    Float::parse(text)
}

/// The value of a float, or of what `__float__` or `__index__` gives.
#[export]
fn PyFloat_AsDouble(object: Option<&Object>) -> PyResult<f64> {
    object.ok_or_else(indicator::bad_argument)?.to_f64()
}

/// The largest finite float.
#[export]
fn PyFloat_GetMax() -> f64 {
    f64::MAX
}

/// The smallest positive normal float.
#[export]
fn PyFloat_GetMin() -> f64 {
    f64::MIN_POSITIVE
}
