//! Iterating over any object.

use super::slot_calls::unary;
use super::unsupported;
use crate::prelude::*;
use crate::values::{Cursor, LIST_TYPE, TUPLE_TYPE};

/// A Python iterator, as a Rust one.
pub struct Items(pub Owned);

impl Iterator for Items {
    type Item = PyResult<Owned>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.advance().transpose()
    }
}

impl Object {
    pub fn is_iterator(&self) -> bool {
        self.class().slots().tp_iternext.is_some()
    }

    /// Python's `iter(object)`.
    pub fn iterate(&self) -> PyResult<Items> {
        let iterator = match unary(self.class().slots().tp_iter, self) {
            Some(iterator) => iterator?,
            None if self.is_sequence() => Cursor::over(self)?.into_object(),
            None => return Err(unsupported(self, "is not iterable")),
        };
        if !iterator.is_iterator() {
            if versions::BAD_RESULTS_NAME_THE_CLASS {
                return Err(crate::protocol::bad_result(
                    self,
                    "__iter__",
                    "an iterator",
                    &iterator,
                ));
            }
            return Err(raise!(
                TypeError,
                "iter() returned non-iterator of type '{}'",
                Clipped(iterator.class(), 100)
            ));
        }
        Ok(Items(iterator))
    }

    /// The next item of an iterator, or `None` at its end.
    pub fn advance(&self) -> PyResult<Option<Owned>> {
        match unary(self.class().slots().tp_iternext, self) {
            Some(Ok(item)) => Ok(Some(item)),
            Some(Err(_)) => indicator::check()
                .or_else(|failure| failure.catch(&exc::StopIteration))
                .map(|()| None),
            None => Err(raise!(
                TypeError,
                "expected an iterator, got '{}'",
                self.class().fully_qualified_name()?
            )),
        }
    }

    /// As [`Self::iterate`], where `complain` raises in place of any TypeError.
    pub(super) fn iterate_or(&self, complain: impl FnOnce() -> Raised) -> PyResult<Items> {
        self.iterate()
            .map_err(|failure| failure.catch(&exc::TypeError).map_or(Raised, |()| complain()))
    }

    /// How many items iterating is likely to give, if the object can say.
    pub fn length_hint(&self) -> PyResult<Option<usize>> {
        if self.has_length() {
            match self.length() {
                Ok(length) => return Ok(Some(length)),
                Err(failure) => failure.catch(&exc::TypeError)?,
            }
        }
        let Some(method) = self.special_method(name!("__length_hint__"))? else {
            return Ok(None);
        };
        let hint = match method.call(&[]) {
            Ok(hint) if hint.is_not_implemented() => return Ok(None),
            Ok(hint) => hint,
            Err(failure) => return failure.catch(&exc::TypeError).map(|()| None),
        };
        let Some(hint) = hint.downcast::<Int>() else {
            return Err(raise!(
                TypeError,
                "__length_hint__ must be an integer, not {}",
                Clipped(hint.class(), 100)
            ));
        };
        let hint: isize = hint.to_c("ssize_t")?;
        hint.try_into()
            .map(Some)
            .map_err(|_| raise!(ValueError, "__length_hint__() should return >= 0"))
    }

    /// As `PySequence_List`.
    pub fn to_list(&self) -> PyResult<Owned<List>> {
        let list = List::new()?;
        list.extend(self)?;
        Ok(list)
    }

    /// As `PySequence_Tuple`.
    pub fn to_tuple(&self) -> PyResult<Owned<Tuple>> {
        if let Some(tuple) = self.downcast::<Tuple>().filter(|tuple| tuple.is_exactly(&TUPLE_TYPE))
        {
            return Ok(tuple.owned());
        }
        if let Some(list) = self.downcast::<List>().filter(|list| list.is_exactly(&LIST_TYPE)) {
            return list.snapshot();
        }
        let list = List::new()?;
        self.iterate()?.try_for_each(|item| list.push(&*item?))?;
        list.snapshot()
    }

    /// As `PySequence_Fast`: a plain list or tuple as it is, and anything else as a new list.
    pub fn to_list_or_tuple(&self, complaint: &dyn Piece) -> PyResult<Owned> {
        if self.is_exactly(&LIST_TYPE) || self.is_exactly(&TUPLE_TYPE) {
            return Ok(self.owned());
        }
        self.iterate_or(|| raise!(TypeError, "{}", complaint))?.0.to_list().map(Owned::into_object)
    }
}
