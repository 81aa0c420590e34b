//! The iterator protocol.

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::prelude::*;
use pyerr_runtime::values::{CallIterator, Cursor};

use super::{deliver, expect};

/// Python's `iter(object)`.
#[export]
fn PyObject_GetIter(object: &Object) -> PyResult<Owned> {
    Ok(object.iterate()?.0)
}

/// How many items iterating is likely to give, or `fallback` if the object cannot say.
#[export]
fn PyObject_LengthHint(object: &Object, fallback: Py_ssize_t) -> PyResult<Py_ssize_t> {
    Ok(object.length_hint()?.map_or(fallback, usize::cast_signed))
}

/// Whether the object is an iterator.
#[export]
fn PyIter_Check(object: &Object) -> bool {
    object.is_iterator()
}

/// The next item. NULL with no error set means the end.
#[export]
fn PyIter_Next(iterator: &Object) -> PyResult<Option<Owned>> {
    iterator.advance()
}

/// Stores the next item and returns 1, or stores NULL and returns 0 at the end.
#[export(since = "3.14")]
fn PyIter_NextItem(iterator: &Object, item: Out<Owned>) -> PyResult<bool> {
    deliver(iterator.advance(), Some(item))
}

/// An iterator that indexes a sequence until it raises IndexError.
#[export]
fn PySeqIter_New(sequence: &Object) -> PyResult<Owned<Cursor>> {
    Cursor::over(expect(sequence.is_sequence().then_some(sequence))?)
}

/// An iterator that calls a function until it returns `sentinel`.
#[export]
fn PyCallIter_New(function: &Object, sentinel: &Object) -> PyResult<Owned<CallIterator>> {
    CallIterator::new(function, sentinel)
}
