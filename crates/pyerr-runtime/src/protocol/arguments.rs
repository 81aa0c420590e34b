//! The arguments of a call as a vector, and their conversion to and from a tuple and a dict.

use core::{ptr, slice};

use crate::abi::PyObject;
use crate::memory::TryGrow;
use crate::prelude::*;

/// Most calls have few enough arguments to be rearranged on the stack.
const SHORT_CALL: usize = 8;

/// The positional arguments, followed by one value for each keyword name.
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    values: &'a [&'a Object],
    names: Option<&'a Tuple>,
}

impl<'a> Arguments<'a> {
    #[inline]
    pub fn new(positional: &'a [&'a Object]) -> Self {
        Self { values: positional, names: None }
    }

    /// # Safety
    /// The three describe a vectorcall's arguments, which stay alive for `'a`.
    #[inline]
    pub unsafe fn from_c(
        values: *const *mut PyObject,
        flagged_count: usize,
        names: Option<&'a Tuple>,
    ) -> Self {
        let count =
            (flagged_count & !abi::PY_VECTORCALL_ARGUMENTS_OFFSET) + names.map_or(0, Tuple::len);
        // SAFETY: the caller's promise. An empty vector may be NULL.
        let values = (count != 0).then(|| unsafe { slice::from_raw_parts(values.cast(), count) });
        Self { values: values.unwrap_or_default(), names }
    }

    /// The values, the number that are positional, and the names.
    #[inline]
    pub fn to_c(self) -> (*const *mut PyObject, usize, *mut PyObject) {
        let names = self.names.map_or(ptr::null_mut(), |names| names.as_ptr());
        (self.values.as_ptr().cast(), self.positional().len(), names)
    }

    #[inline]
    pub fn positional(self) -> &'a [&'a Object] {
        &self.values[..self.values.len() - self.names.map_or(0, Tuple::len)]
    }

    #[inline]
    pub fn has_keywords(self) -> bool {
        self.names.is_some_and(|names| !names.is_empty())
    }

    /// Takes off the first positional argument.
    #[inline]
    pub fn split_first(self) -> Option<(&'a Object, Self)> {
        Some((self.positional().first()?, Self { values: &self.values[1..], ..self }))
    }

    /// Lends `call` these arguments with `first` put before them.
    pub fn with_first<R>(
        self,
        first: &Object,
        call: impl FnOnce(Arguments<'_>) -> PyResult<R>,
    ) -> PyResult<R> {
        let count = self.values.len() + 1;
        if count <= SHORT_CALL {
            let mut values = [first; SHORT_CALL];
            values[1..count].copy_from_slice(self.values);
            return call(Arguments { values: &values[..count], names: self.names });
        }
        let mut values = Vec::new();
        values.try_grow(count)?;
        values.push(first);
        values.extend_from_slice(self.values);
        call(Arguments { values: &values, names: self.names })
    }

    /// The arguments as `tp_call` takes them.
    #[inline]
    pub fn pack(self) -> PyResult<(Owned<Tuple>, Option<Owned<Dict>>)> {
        let positional = Tuple::new(self.positional())?;
        let Some(names) = self.names.filter(|names| !names.is_empty()) else {
            return Ok((positional, None));
        };
        let keywords = Dict::new()?;
        for (name, value) in names.as_slice().iter().zip(&self.values[positional.len()..]) {
            keywords.set(name, value)?;
        }
        Ok((positional, Some(keywords)))
    }

    /// Lends `call` the vector form of `positional` and `keywords`.
    pub fn unpacking<R>(
        positional: &[&Object],
        keywords: Option<&Dict>,
        call: impl FnOnce(Arguments<'_>) -> PyResult<R>,
    ) -> PyResult<R> {
        let Some(keywords) = keywords.filter(|keywords| !keywords.is_empty()) else {
            return call(Arguments::new(positional));
        };
        // The callee may change the dict, so its values are held here.
        let (mut names, mut held, mut values) = (Vec::new(), Vec::new(), Vec::new());
        for (name, value) in keywords.iter() {
            if name.downcast::<Str>().is_none() {
                return Err(raise!(TypeError, "keywords must be strings"));
            }
            names.try_push(name)?;
            held.try_push(value)?;
        }
        let names = Tuple::from_owned(names)?;
        values.try_grow(positional.len() + held.len())?;
        values.extend(positional.iter().copied().chain(held.iter().map(|value| &**value)));
        call(Arguments { values: &values, names: Some(&names) })
    }
}
