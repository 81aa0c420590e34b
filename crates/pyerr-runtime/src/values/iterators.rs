//! The iterators that step through a sequence, and that call a function until it gives a sentinel.

use core::cell::Cell;

use super::not_implemented;
use super::positional::Positional;
use crate::prelude::*;
use crate::types::Definition;

/// A collected class whose instances are their own iterators.
pub(super) const fn iterator_class<T: Container>(name: &'static CStr) -> Definition {
    Type::define(name).size_of::<T>().container::<T>().iter(Object::owned)
}

/// A position in a sequence. The classes that share this layout are known by their methods.
#[repr(C)]
pub struct Cursor {
    header: Object,
    position: Cell<usize>,
    /// Released at the end.
    sequence: Field,
}

view!(Cursor: Object, |object| core::ptr::eq(object.class().slots().tp_methods.cast(), CURSOR_METHODS.as_ptr()));
container!(Cursor { sequence });

/// Asks for items by index, until one raises IndexError.
#[unsafe(export_name = "PySeqIter_Type")]
pub static SEQUENCE_ITERATOR_TYPE: Type = Cursor::class(c"iterator").build();

#[unsafe(export_name = "PyTupleIter_Type")]
pub static TUPLE_ITERATOR_TYPE: Type =
    Cursor::class(c"tuple_iterator").next(Cursor::next_stored::<Tuple>).build();

#[unsafe(export_name = "PyListIter_Type")]
pub static LIST_ITERATOR_TYPE: Type =
    Cursor::class(c"list_iterator").next(Cursor::next_stored::<List>).build();

static CURSOR_METHODS: [Method; 2] =
    [Method::no_arguments(c"__length_hint__", Cursor::remaining), Method::END];

impl Cursor {
    /// A class of iterators over anything that has `sq_item`.
    pub const fn class(name: &'static CStr) -> Definition {
        iterator_class::<Self>(name).next(Self::next_indexed).methods(&CURSOR_METHODS)
    }

    /// `class` was made by [`Self::class`].
    pub fn new(class: &Type, sequence: &Object) -> PyResult<Owned<Cursor>> {
        let cursor = class.allocate::<Cursor>(0)?;
        cursor.sequence.set(sequence.owned());
        Ok(cursor)
    }

    /// As `PySeqIter_New`.
    pub fn over(sequence: &Object) -> PyResult<Owned<Cursor>> {
        Self::new(&SEQUENCE_ITERATOR_TYPE, sequence)
    }

    fn step(&self, item: Option<Owned>) -> Option<Owned> {
        match item {
            Some(_) => self.position.set(self.position.get() + 1),
            None => self.sequence.clear(),
        }
        item
    }

    fn next_stored<S: Positional>(&self) -> Option<Owned> {
        self.step(self.sequence.get()?.downcast::<S>()?.at(self.position.get()))
    }

    fn next_indexed(&self) -> PyResult<Option<Owned>> {
        let Some(sequence) = self.sequence.get() else { return Ok(None) };
        let item =
            sequence.item_at(self.position.get().cast_signed()).map(Some).or_else(|failure| {
                failure
                    .catch(&exc::IndexError)
                    .or_else(|failure| failure.catch(&exc::StopIteration))
                    .map(|()| None)
            })?;
        Ok(self.step(item))
    }

    fn remaining(&self) -> PyResult<Owned> {
        let length = match self.sequence.get() {
            Some(sequence) if !sequence.has_length() => return Ok(not_implemented()),
            Some(sequence) => sequence.length()?,
            None => 0,
        };
        Int::from_usize(length.saturating_sub(self.position.get())).map(Owned::into_object)
    }
}

/// Python's `iter(function, sentinel)`.
#[repr(C)]
pub struct CallIterator {
    header: Object,
    function: Field,
    sentinel: Field,
}

view!(CallIterator: Object, |object| object.is_exactly(&CALL_ITERATOR_TYPE));
container!(CallIterator { function, sentinel });

#[unsafe(export_name = "PyCallIter_Type")]
pub static CALL_ITERATOR_TYPE: Type =
    iterator_class::<CallIterator>(c"callable_iterator").next(CallIterator::advance).build();

impl CallIterator {
    pub fn new(function: &Object, sentinel: &Object) -> PyResult<Owned<Self>> {
        let iterator = CALL_ITERATOR_TYPE.allocate::<Self>(0)?;
        iterator.function.set(function.owned());
        iterator.sentinel.set(sentinel.owned());
        Ok(iterator)
    }

    fn advance(&self) -> PyResult<Option<Owned>> {
        let Some((function, sentinel)) = self.function.get().zip(self.sentinel.get()) else {
            return Ok(None);
        };
        match function.call(&[]) {
            Ok(item) if !sentinel.equals(&item)? => return Ok(Some(item)),
            Ok(_) => {}
            Err(failure) => failure.catch(&exc::StopIteration)?,
        }
        self.clear();
        Ok(None)
    }
}
