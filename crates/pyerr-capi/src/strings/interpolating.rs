//! Python's two ways to format values.

use pyerr_modules::formatting::interpolate;
use pyerr_runtime::prelude::*;

use crate::values::expect;

/// `format % values`.
#[export]
fn PyUnicode_Format(format: Option<&Object>, values: Option<&Object>) -> PyResult<Owned<Str>> {
    let (format, values) = (expect(format)?, expect(values)?);
    interpolate(Str::require(format)?, values)
}

/// `format(value, specifier)`. NULL is the empty specifier.
#[export]
fn PyObject_Format(value: &Object, specifier: Option<&Object>) -> PyResult<Owned<Str>> {
    let specifier = specifier.unwrap_or(Str::empty());
    if !Str::is_instance(specifier) {
        return Err(raise!(
            SystemError,
            "Format specifier must be a string, not {}",
            Clipped(specifier.class(), 200)
        ));
    }
    let method = value.special_method(name!("__format__"))?;
    let method = method.ok_or_else(|| {
        raise!(TypeError, "Type {} doesn't define __format__", Clipped(value.class(), 100))
    })?;
    let text = method.call(&[specifier])?;
    text.downcast_into().map_err(|other| {
        raise!(TypeError, "__format__ must return a str, not {}", Clipped(other.class(), 200))
    })
}
