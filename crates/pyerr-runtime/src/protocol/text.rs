//! An object as text: repr, str and ascii.

use crate::prelude::*;
use crate::strings::STR_TYPE;
use crate::types::Slot;
use crate::{recursion, signals};

/// An object's address, as a repr shows it.
pub struct AddressOf<'a>(pub &'a Object);

impl Piece for AddressOf<'_> {
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        text.write(&format_args!("{:p}", self.0.as_ptr()))
    }
}

impl Object {
    pub fn repr(&self) -> PyResult<Owned<Str>> {
        signals::check()?;
        let Some(slot) = self.class().slots().tp_repr else {
            return text!("<{} object at {}>", self.class(), AddressOf(self));
        };
        let _level = recursion::enter(" while getting the repr of an object")?;
        // SAFETY: the slot is the class's own, and returns a new reference or NULL.
        expect_text(self, "__repr__", unsafe { Owned::from_result(slot(self.as_ptr())) }?)
    }

    #[inline]
    pub fn str(&self) -> PyResult<Owned<Str>> {
        // The text of an error is what C code asks for most.
        if signals::is_quiet()
            && self.class().shares(Slot::STR, &exc::BaseException)
            && let Some(message) = self.downcast().and_then(Exception::message)
        {
            return Ok(message);
        }
        self.str_by_slot()
    }

    #[inline(never)]
    fn str_by_slot(&self) -> PyResult<Owned<Str>> {
        signals::check()?;
        if let Some(text) = self.downcast::<Str>().filter(|text| text.is_exactly(&STR_TYPE)) {
            return Ok(text.owned());
        }
        let Some(slot) = self.class().slots().tp_str else { return self.repr() };
        let _level = recursion::enter(" while getting the str of an object")?;
        // SAFETY: the slot is the class's own, and returns a new reference or NULL.
        expect_text(self, "__str__", unsafe { Owned::from_result(slot(self.as_ptr())) }?)
    }

    pub fn ascii(&self) -> PyResult<Owned<Str>> {
        let repr = self.repr()?;
        if repr.code_points().all(|code_point| code_point < 0x80) {
            return Ok(repr);
        }
        Str::from_utf8(repr.encode("ascii", "backslashreplace")?.as_bytes())
    }
}

#[inline]
fn expect_text(object: &Object, method: &str, result: Owned) -> PyResult<Owned<Str>> {
    result.downcast_into().map_err(|other| match versions::BAD_RESULTS_NAME_THE_CLASS {
        true => bad_result(object, method, "a str", &other),
        false => raise!(
            TypeError,
            "{} returned non-string (type {})",
            method,
            Clipped(other.class(), 200)
        ),
    })
}

/// The error for a special method's result, where [`versions::BAD_RESULTS_NAME_THE_CLASS`].
#[cold]
pub fn bad_result(
    object: &Object,
    method: &(impl Piece + ?Sized),
    expected: &str,
    result: &Object,
) -> Raised {
    raise!(
        TypeError,
        "{}.{}() must return {}, not {}",
        ClassOf(object),
        method,
        expected,
        ClassOf(result)
    )
}

/// The full name of an object's class, as `%T` gives it.
pub struct ClassOf<'a>(pub &'a Object);

impl Piece for ClassOf<'_> {
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        text.write(&self.0.class().fully_qualified_name()?)
    }
}
