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
    List::unfilled(
        size.try_into()
            .map_err(|_| indicator::bad_internal_call(&"../Objects/listobject.c:238"))?,
    )
}

/// The number of items.
#[export]
fn PyList_Size(list: Option<&Object>) -> PyResult<Py_ssize_t> {
    Ok(expect::<List>(list, "../Objects/listobject.c:306")?.len().cast_signed())
}

/// An item. A negative index raises IndexError.
#[export]
fn PyList_GetItem(list: Option<&Object>, index: Py_ssize_t) -> PyResult<Option<Borrowed>> {
    Ok(item_of(expect(list, "../Objects/listobject.c:388")?, index)?.map(|item| item.borrowed()))
}

/// As `PyList_GetItem`, with a reference that outlives any change to the list.
#[export]
fn PyList_GetItemRef(list: &Object, index: Py_ssize_t) -> PyResult<Option<Owned>> {
    item_of(list.downcast().ok_or_else(|| raise!(TypeError, "expected a list"))?, index)
}

/// Replaces an item.
#[export]
fn PyList_SetItem(list: Option<&Object>, index: Py_ssize_t, item: Option<Stolen>) -> PyResult<()> {
    expect::<List>(list, "../Objects/listobject.c:453")?
        .set(index.cast_unsigned(), item.map(Stolen::into_owned))
}

/// Inserts before `index`, which counts from the end if it is negative.
#[export]
fn PyList_Insert(list: Option<&Object>, index: Py_ssize_t, item: Option<&Object>) -> PyResult<()> {
    expect::<List>(list, "../Objects/listobject.c:507")?
        .insert_signed(index, expect(item, "../Objects/listobject.c:481")?)
}

/// Adds an item at the end.
#[export]
fn PyList_Append(list: Option<&Object>, item: Option<&Object>) -> PyResult<()> {
    let place = "../Objects/listobject.c:542";
    expect::<List>(list, place)?.push(expect(item, place)?)
}

/// Adds the items of an iterable at the end.
#[export]
fn PyList_Extend(list: Option<&Object>, iterable: &Object) -> PyResult<()> {
    expect::<List>(list, "../Objects/listobject.c:1487")?.extend(iterable)
}

/// Removes every item.
#[export]
fn PyList_Clear(list: Option<&Object>) -> PyResult<()> {
    expect(list, "../Objects/listobject.c:1498").map(List::remove_all)
}

/// A new list of the items from `low` up to `high`. Neither counts from the end.
#[export]
fn PyList_GetSlice(
    list: Option<&Object>,
    low: Py_ssize_t,
    high: Py_ssize_t,
) -> PyResult<Owned<List>> {
    expect::<List>(list, "../Objects/listobject.c:717")?.between(low, high)
}

/// Replaces the items from `low` up to `high` with those of an iterable. NULL deletes them.
#[export]
fn PyList_SetSlice(
    list: Option<&Object>,
    low: Py_ssize_t,
    high: Py_ssize_t,
    iterable: Option<&Object>,
) -> PyResult<()> {
    expect::<List>(list, "../Objects/listobject.c:1026")?.assign_between(low, high, iterable)
}

/// Sorts in place, keeping equal items in their order.
#[export]
fn PyList_Sort(list: Option<&Object>) -> PyResult<()> {
    expect::<List>(list, "../Objects/listobject.c:3170")?.sort(None, false)
}

/// Reverses in place.
#[export]
fn PyList_Reverse(list: Option<&Object>) -> PyResult<()> {
    expect(list, "../Objects/listobject.c:3204").map(List::reverse)
}

/// A tuple of the items.
#[export]
fn PyList_AsTuple(list: Option<&Object>) -> PyResult<Owned<Tuple>> {
    expect::<List>(list, "../Objects/listobject.c:3219")?.snapshot()
}
