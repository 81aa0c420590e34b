//! Lists.

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::prelude::*;

use super::expect;

fn item_of(list: &List, index: Py_ssize_t) -> PyResult<Option<Owned>> {
    let index = index.cast_unsigned();
    if index < list.len() {
        Ok(list.get(index))
    } else {
        Err(raise!(IndexError, "list index out of range"))
    }
}

/// A list whose items are NULL. Set each one before using it.
#[export]
fn PyList_New(size: Py_ssize_t) -> PyResult<Owned<List>> {
    List::unfilled(size.try_into().map_err(|_| indicator::bad_internal_call())?)
}

/// The number of items.
#[export]
fn PyList_Size(list: Option<&Object>) -> PyResult<Py_ssize_t> {
    Ok(expect::<List>(list)?.len().cast_signed())
}

/// An item. A negative index raises IndexError.
#[export]
fn PyList_GetItem(list: Option<&Object>, index: Py_ssize_t) -> PyResult<Option<Borrowed>> {
    Ok(item_of(expect(list)?, index)?.map(|item| item.borrowed()))
}

/// As `PyList_GetItem`, with a reference that outlives any change to the list.
#[export]
fn PyList_GetItemRef(list: &Object, index: Py_ssize_t) -> PyResult<Option<Owned>> {
    item_of(list.downcast().ok_or_else(|| raise!(TypeError, "expected a list"))?, index)
}

/// Replaces an item.
#[export]
fn PyList_SetItem(list: Option<&Object>, index: Py_ssize_t, item: Option<Stolen>) -> PyResult<()> {
    expect::<List>(list)?.set(index.cast_unsigned(), item.map(Stolen::into_owned))
}

/// Inserts before `index`, which counts from the end if it is negative.
#[export]
fn PyList_Insert(list: Option<&Object>, index: Py_ssize_t, item: Option<&Object>) -> PyResult<()> {
    expect::<List>(list)?.insert_signed(index, expect(item)?)
}

/// Adds an item at the end.
#[export]
fn PyList_Append(list: Option<&Object>, item: Option<&Object>) -> PyResult<()> {
    expect::<List>(list)?.push(expect(item)?)
}

/// Adds the items of an iterable at the end.
#[export]
fn PyList_Extend(list: Option<&Object>, iterable: &Object) -> PyResult<()> {
    expect::<List>(list)?.extend(iterable)
}

/// Removes every item.
#[export]
fn PyList_Clear(list: Option<&Object>) -> PyResult<()> {
    expect(list).map(List::remove_all)
}

/// A new list of the items from `low` up to `high`. Neither counts from the end.
#[export]
fn PyList_GetSlice(
    list: Option<&Object>,
    low: Py_ssize_t,
    high: Py_ssize_t,
) -> PyResult<Owned<List>> {
    expect::<List>(list)?.between(low, high)
}

/// Replaces the items from `low` up to `high` with those of an iterable. NULL deletes them.
#[export]
fn PyList_SetSlice(
    list: Option<&Object>,
    low: Py_ssize_t,
    high: Py_ssize_t,
    iterable: Option<&Object>,
) -> PyResult<()> {
    expect::<List>(list)?.assign_between(low, high, iterable)
}

/// Sorts in place, keeping equal items in their order.
#[export]
fn PyList_Sort(list: Option<&Object>) -> PyResult<()> {
    expect::<List>(list)?.sort(None, false)
}

/// Reverses in place.
#[export]
fn PyList_Reverse(list: Option<&Object>) -> PyResult<()> {
    expect(list).map(List::reverse)
}

/// A tuple of the items.
#[export]
fn PyList_AsTuple(list: Option<&Object>) -> PyResult<Owned<Tuple>> {
    expect::<List>(list)?.snapshot()
}
