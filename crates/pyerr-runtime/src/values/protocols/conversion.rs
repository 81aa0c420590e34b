//! Turning any object into an int or a float, through `__index__`, `__int__` and `__float__`.

use super::slot_calls::{number, unary};
use super::unsupported;
use crate::hooks;
use crate::prelude::*;
use crate::protocol::ClassOf;
use crate::values::complex::Complex;
use crate::values::{FLOAT_TYPE, INT_TYPE};

/// Accepts what a conversion method returned if it is a `class`, with a warning if it is not exactly one.
fn checked<T: View>(
    source: &Object,
    result: Owned,
    class: &Type,
    method: &str,
) -> PyResult<Owned<T>> {
    let complaint = |result: &Object| {
        let is_float = class.is(&FLOAT_TYPE);
        if versions::BAD_RESULTS_NAME_THE_CLASS {
            let (owner, article) = (ClassOf(source), if is_float { "a" } else { "an" });
            text!(
                "{}.{}() must return {} {}, not {}",
                owner,
                method,
                article,
                class,
                ClassOf(result)
            )
        } else if is_float {
            let (owner, found) = (Clipped(source.class(), 50), Clipped(result.class(), 50));
            text!("{}.{} returned non-float (type {})", owner, method, found)
        } else {
            text!("{} returned non-int (type {})", method, Clipped(result.class(), 200))
        }
    };
    let result = result.downcast_into::<T>().map_err(|result| {
        complaint(&result).map_or(Raised, |complaint| raise!(TypeError, "{}", complaint))
    })?;
    if !result.as_object().is_exactly(class) {
        let warning = text!(
            "{}.  The ability to return an instance of a strict subclass of {} is deprecated, and may be removed in a future version of Python.",
            complaint(result.as_object())?,
            class
        )?;
        hooks::warn(&exc::DeprecationWarning, &warning)?;
    }
    Ok(result)
}

impl Object {
    #[inline]
    pub fn is_index(&self) -> bool {
        number(self).nb_index.is_some()
    }

    pub fn is_number(&self) -> bool {
        self.is_real() || number(self).nb_int.is_some() || Complex::is_instance(self)
    }

    /// Whether it has `__float__` or `__index__`.
    pub fn is_real(&self) -> bool {
        self.is_index() || number(self).nb_float.is_some()
    }

    /// As [`Self::index`], but the result may be of a subclass.
    #[inline]
    pub fn index_or_subclass(&self) -> PyResult<Owned<Int>> {
        self.downcast::<Int>().map_or_else(|| self.call_index(), |int| Ok(int.owned()))
    }

    fn call_index(&self) -> PyResult<Owned<Int>> {
        let result = unary(number(self).nb_index, self)
            .ok_or_else(|| unsupported(self, "cannot be interpreted as an integer"))?;
        checked(self, result?, &INT_TYPE, "__index__")
    }

    /// As `PyNumber_Index`.
    pub fn index(&self) -> PyResult<Owned<Int>> {
        self.index_or_subclass()?.to_exact()
    }

    /// As `PyLong_AsLong`.
    #[inline]
    pub fn to_c_long(&self) -> PyResult<c_long> {
        self.index_or_subclass()?.to_c("long")
    }

    /// As `PyLong_AsInt`.
    #[inline]
    pub fn to_c_int(&self) -> PyResult<c_int> {
        self.index_or_subclass()?.to_c("int")
    }

    /// As `PyNumber_AsSsize_t`: raises `overflow`, or clamps if there is none.
    pub fn to_isize(&self, overflow: Option<&Type>) -> PyResult<isize> {
        self.to_isize_or_raise(overflow.map(Type::as_object))
    }

    /// As [`Self::to_isize`], for C callers, whose `overflow` may be any object.
    pub fn to_isize_or_raise(&self, overflow: Option<&Object>) -> PyResult<isize> {
        let int = self.index_or_subclass()?;
        match (int.fit(), overflow) {
            (Some(value), _) => Ok(value),
            (None, None) => Ok(if int.is_negative() { isize::MIN } else { isize::MAX }),
            (None, Some(class)) => {
                let message = text!(
                    "cannot fit '{}' into an index-sized integer",
                    Clipped(self.class(), 200)
                )?;
                Err(indicator::set_object(class, Some(&message)))
            }
        }
    }

    /// Python's `int(object)`.
    pub fn to_int(&self) -> PyResult<Owned<Int>> {
        if let Some(result) = unary(number(self).nb_int, self) {
            return checked::<Int>(self, result?, &INT_TYPE, "__int__")?.to_exact();
        }
        if self.is_index() {
            return self.index();
        }
        Int::parse_object(self, 10)?.ok_or_else(|| {
            let class = Clipped(self.class(), 200);
            raise!(
                TypeError,
                "int() argument must be a string, a bytes-like object or a real number, not '{}'",
                class
            )
        })
    }

    /// `None` for an object that has neither `__float__` nor `__index__`.
    fn to_real(&self) -> PyResult<Option<Owned<Float>>> {
        if let Some(result) = unary(number(self).nb_float, self) {
            return checked::<Float>(self, result?, &FLOAT_TYPE, "__float__")?.to_exact().map(Some);
        }
        self.is_index().then(|| Float::new(self.index_or_subclass()?.nearest_f64()?)).transpose()
    }

    /// Python's `float(object)`.
    pub fn to_float(&self) -> PyResult<Owned<Float>> {
        self.to_real()?.map_or_else(|| Float::parse(self), Ok)
    }

    /// As `PyFloat_AsDouble`.
    pub fn to_f64(&self) -> PyResult<f64> {
        if let Some(float) = self.downcast::<Float>() {
            return Ok(float.value);
        }
        let real = self.to_real()?.ok_or_else(|| {
            raise!(TypeError, "must be real number, not {}", Clipped(self.class(), 50))
        })?;
        Ok(real.value)
    }
}
