//! Making a complex number of any object, of two, or of a text.

use super::arithmetic::pair;
use super::{COMPLEX_TYPE, Complex};
use crate::abi::Py_complex as Pair;
use crate::hooks;
use crate::prelude::*;
use crate::types::bind_arguments;
use crate::values::literal::{read_float, underscores_join_digits};
use crate::values::spelling;

impl Object {
    /// As `PyComplex_AsCComplex`.
    pub fn to_complex(&self) -> PyResult<Pair> {
        let known = self
            .downcast()
            .map(Complex::value)
            .map_or_else(|| by_special_method(self), |value| Ok(Some(value)))?;
        known.map_or_else(|| Ok(pair(self.to_f64()?, 0.0)), Ok)
    }
}

fn by_special_method(object: &Object) -> PyResult<Option<Pair>> {
    let Some(method) = object.special_method(name!("__complex__"))? else { return Ok(None) };
    let result = method.call(&[])?;
    let complaint = || match versions::BAD_RESULTS_NAME_THE_CLASS {
        true => text!(
            "{}.__complex__() must return a complex, not {}",
            object.class().fully_qualified_name()?,
            result.class().fully_qualified_name()?
        ),
        false => text!("__complex__ returned non-complex (type {})", Clipped(result.class(), 200)),
    };
    let Some(number) = result.downcast::<Complex>() else {
        return Err(raise!(TypeError, "{}", complaint()?));
    };
    if !number.is_exactly(&COMPLEX_TYPE) {
        let warning = text!(
            "{}.  The ability to return an instance of a strict subclass of complex is deprecated, and may be removed in a future version of Python.",
            complaint()?
        )?;
        hooks::warn(&exc::DeprecationWarning, &warning)?;
    }
    Ok(Some(number.value()))
}

pub(super) fn construct(
    class: &Type,
    arguments: &Tuple,
    keywords: Option<&Dict>,
) -> PyResult<Owned<Complex>> {
    let [real, imag] = bind_arguments("complex", ["real", "imag"], 0, 2, arguments, keywords)?;
    let value = match (arguments.as_slice(), &imag) {
        ([only], None) => match only.downcast::<Complex>() {
            Some(same) if same.is_exactly(&COMPLEX_TYPE) && class.is(&COMPLEX_TYPE) => {
                return Ok(same.owned());
            }
            _ => from_one(only)?,
        },
        _ => from_parts(real.as_deref(), imag.as_deref())?,
    };
    Complex::of_class(class, value)
}

fn from_one(source: &Object) -> PyResult<Pair> {
    if Str::is_instance(source) {
        let text = spelling::of(source)?.unwrap_or_default();
        let text = String::from_utf8_lossy(&text);
        if !underscores_join_digits(&text) {
            return Err(raise!(
                ValueError,
                "could not convert string to complex: {}",
                ReprOf(source)
            ));
        }
        return read(&text)
            .ok_or_else(|| raise!(ValueError, "complex() arg is a malformed string"));
    }
    match by_special_method(source)? {
        Some(value) => Ok(value),
        None if source.is_real() => Ok(pair(source.to_f64()?, 0.0)),
        None => Err(raise!(
            TypeError,
            "complex() argument must be a string or a number, not {}",
            source.class().fully_qualified_name()?
        )),
    }
}

/// Either part may still be complex itself, with a warning.
fn from_parts(real: Option<&Object>, imag: Option<&Object>) -> PyResult<Pair> {
    let real_is_complex = real.map(by_special_method).transpose()?.flatten();
    let imag_is_complex = imag.and_then(Object::downcast).map(Complex::value);
    let parts = [("real", real, real_is_complex), ("imag", imag, imag_is_complex)];
    let complaint = |name: &str, part: &Object| {
        text!(
            "complex() argument '{}' must be a real number, not {}",
            name,
            part.class().fully_qualified_name()?
        )
    };
    for (name, part, as_complex) in parts {
        if let Some(part) = part.filter(|part| as_complex.is_none() && !part.is_real()) {
            return Err(raise!(TypeError, "{}", complaint(name, part)?));
        }
    }
    let convert = |(name, part, as_complex): (&str, Option<&Object>, Option<Pair>)| match (
        part, as_complex,
    ) {
        (Some(part), Some(value)) if !part.is_real() => {
            hooks::warn(&exc::DeprecationWarning, &*complaint(name, part)?).map(|()| value)
        }
        (_, Some(value)) => Ok(value),
        _ => Ok(pair(part.map_or(Ok(0.0), Object::to_f64)?, 0.0)),
    };
    let (first, second) = (convert(parts[0])?, convert(parts[1])?);
    let total_imag = match (imag, real_is_complex) {
        (None, _) => first.imag,
        (_, Some(_)) => second.real + first.imag,
        (_, None) => second.real,
    };
    Ok(pair(first.real - second.imag, total_imag))
}

/// "1", "2j" or "1+2j", perhaps in parentheses.
fn read(text: &str) -> Option<Pair> {
    let is_space = |character| matches!(character, ' ' | '\t'..='\r');
    let text = text.trim_matches(is_space);
    let text = text
        .strip_prefix('(')
        .and_then(|text| text.strip_suffix(')'))
        .unwrap_or(text)
        .trim_matches(is_space);
    let number = |text: &str| read_float(text.as_bytes()).filter(|_| !text.contains(is_space));
    let Some(text) = text.strip_suffix(['j', 'J']) else { return Some(pair(number(text)?, 0.0)) };
    let coefficient = |text| match text {
        "" | "+" => Some(1.0),
        "-" => Some(-1.0),
        _ => number(text),
    };
    // The last sign may be that of an exponent.
    let mut splits = text.rmatch_indices(['+', '-']).take(2).map(|(at, _)| text.split_at(at));
    splits
        .find_map(|(real, imag)| Some(pair(number(real)?, coefficient(imag)?)))
        .or_else(|| Some(pair(0.0, coefficient(text)?)))
}
