//! The sequence protocol.

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::prelude::*;

use super::required;

/// Whether the object has items by position. A dict never does.
#[export]
fn PySequence_Check(object: &Object) -> bool {
    object.is_sequence()
}

/// The number of items in a sequence.
#[export]
fn PySequence_Size(sequence: Option<&Object>) -> PyResult<Py_ssize_t> {
    required(sequence)?.sequence_length().map(usize::cast_signed)
}

/// Another name for `PySequence_Size`.
#[export]
fn PySequence_Length(sequence: Option<&Object>) -> PyResult<Py_ssize_t> {
    required(sequence)?.sequence_length().map(usize::cast_signed)
}

/// Python's `sequence[index]`.
#[export]
fn PySequence_GetItem(sequence: Option<&Object>, index: Py_ssize_t) -> PyResult<Owned> {
    required(sequence)?.item_at(index)
}

/// Python's `sequence[index] = value`. NULL deletes.
#[export]
fn PySequence_SetItem(
    sequence: Option<&Object>,
    index: Py_ssize_t,
    value: Option<&Object>,
) -> PyResult<()> {
    required(sequence)?.set_item_at(index, value)
}

/// Python's `del sequence[index]`.
#[export]
fn PySequence_DelItem(sequence: Option<&Object>, index: Py_ssize_t) -> PyResult<()> {
    required(sequence)?.set_item_at(index, None)
}

/// Python's `sequence[low:high]`.
#[export]
fn PySequence_GetSlice(
    sequence: Option<&Object>,
    low: Py_ssize_t,
    high: Py_ssize_t,
) -> PyResult<Owned> {
    required(sequence)?.slice(low, high)
}

/// Python's `sequence[low:high] = value`.
#[export]
fn PySequence_SetSlice(
    sequence: Option<&Object>,
    low: Py_ssize_t,
    high: Py_ssize_t,
    value: Option<&Object>,
) -> PyResult<()> {
    required(sequence)?.set_slice(low, high, value)
}

/// Python's `del sequence[low:high]`.
#[export]
fn PySequence_DelSlice(
    sequence: Option<&Object>,
    low: Py_ssize_t,
    high: Py_ssize_t,
) -> PyResult<()> {
    required(sequence)?.set_slice(low, high, None)
}

/// Python's `sequence + other`.
#[export]
fn PySequence_Concat(sequence: Option<&Object>, other: Option<&Object>) -> PyResult<Owned> {
    required(sequence)?.concatenate(required(other)?, false)
}

/// Python's `sequence += other`.
#[export]
fn PySequence_InPlaceConcat(sequence: Option<&Object>, other: Option<&Object>) -> PyResult<Owned> {
    required(sequence)?.concatenate(required(other)?, true)
}

/// Python's `sequence * times`.
#[export]
fn PySequence_Repeat(sequence: Option<&Object>, times: Py_ssize_t) -> PyResult<Owned> {
    required(sequence)?.repeat(times, false)
}

/// Python's `sequence *= times`.
#[export]
fn PySequence_InPlaceRepeat(sequence: Option<&Object>, times: Py_ssize_t) -> PyResult<Owned> {
    required(sequence)?.repeat(times, true)
}

/// Python's `item in sequence`.
#[export]
fn PySequence_Contains(sequence: Option<&Object>, item: Option<&Object>) -> PyResult<bool> {
    required(sequence)?.has_item(required(item)?)
}

/// Another name for `PySequence_Contains`.
#[export]
fn PySequence_In(sequence: Option<&Object>, item: Option<&Object>) -> PyResult<bool> {
    required(sequence)?.has_item(required(item)?)
}

/// How many items equal `item`.
#[export]
fn PySequence_Count(sequence: Option<&Object>, item: Option<&Object>) -> PyResult<Py_ssize_t> {
    required(sequence)?.count_of(required(item)?).map(usize::cast_signed)
}

/// The position of the first item that equals `item`, or ValueError.
#[export]
fn PySequence_Index(sequence: Option<&Object>, item: Option<&Object>) -> PyResult<Py_ssize_t> {
    required(sequence)?.position_of(required(item)?).map(usize::cast_signed)
}

/// Python's `tuple(iterable)`.
#[export]
fn PySequence_Tuple(iterable: Option<&Object>) -> PyResult<Owned<Tuple>> {
    required(iterable)?.to_tuple()
}

/// Python's `list(iterable)`.
#[export]
fn PySequence_List(iterable: Option<&Object>) -> PyResult<Owned<List>> {
    required(iterable)?.to_list()
}

/// A list or a tuple of the items, for the `PySequence_Fast_` macros. `message` is for the TypeError.
#[export]
fn PySequence_Fast(iterable: Option<&Object>, message: Option<&CStr>) -> PyResult<Owned> {
    required(iterable)?.to_list_or_tuple(&message.unwrap_or_default())
}
