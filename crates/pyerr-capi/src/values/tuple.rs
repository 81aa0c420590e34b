//! Tuples.

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::prelude::*;
use pyerr_runtime::values::TUPLE_TYPE;

use super::expect;

fn checked_size(size: Py_ssize_t) -> PyResult<usize> {
    size.try_into().map_err(|_| indicator::bad_internal_call())
}

/// A tuple whose items are NULL. Set each one before using it.
#[export]
fn PyTuple_New(size: Py_ssize_t) -> PyResult<Owned<Tuple>> {
    Tuple::unfilled(checked_size(size)?)
}

/// A tuple of the `size` objects that follow, which it borrows.
#[export]
unsafe fn PyTuple_Pack(size: Py_ssize_t, items: Variadic) -> PyResult<Owned<Tuple>> {
    let tuple = Tuple::unfilled(checked_size(size)?)?;
    for field in tuple.items() {
        // SAFETY: the C caller passes that many objects.
        field.set(super::required(unsafe { Object::from_ptr(items.next()) })?.owned());
    }
    Ok(tuple)
}

/// The number of items.
#[export]
fn PyTuple_Size(tuple: Option<&Object>) -> PyResult<Py_ssize_t> {
    Ok(expect::<Tuple>(tuple)?.len().cast_signed())
}

/// An item. A negative index raises IndexError.
#[export]
fn PyTuple_GetItem(tuple: Option<&Object>, index: Py_ssize_t) -> PyResult<Option<Borrowed>> {
    let field = expect::<Tuple>(tuple)?.items().get(index.cast_unsigned());
    field.map(Field::borrowed).ok_or_else(|| raise!(IndexError, "tuple index out of range"))
}

/// Replaces an item of a tuple that has no other reference.
#[export]
fn PyTuple_SetItem(
    tuple: Option<&Object>,
    index: Py_ssize_t,
    item: Option<Stolen>,
) -> PyResult<()> {
    let tuple = expect::<Tuple>(tuple.filter(|tuple| tuple.reference_count() == 1))?;
    let field = tuple.items().get(index.cast_unsigned());
    field
        .ok_or_else(|| raise!(IndexError, "tuple assignment index out of range"))?
        .set(item.map(Stolen::into_owned));
    Ok(())
}

/// The items from `low` up to `high`. Neither counts from the end.
#[export]
fn PyTuple_GetSlice(
    tuple: Option<&Object>,
    low: Py_ssize_t,
    high: Py_ssize_t,
) -> PyResult<Owned<Tuple>> {
    expect::<Tuple>(tuple)?.between(low, high)
}

/// Resizes a tuple that has no other reference. A failure releases it and stores NULL.
#[export]
fn _PyTuple_Resize(tuple: InOut, size: Py_ssize_t) -> PyResult<()> {
    let taken = tuple.take();
    let usable = taken.as_deref().filter(|old| {
        size >= 0
            && old.is_exactly(&TUPLE_TYPE)
            && (old.reference_count() == 1 || old.is(Tuple::empty()))
    });
    let old = expect::<Tuple>(usable)?;
    tuple.set(old.resized(size.cast_unsigned())?.into_object());
    Ok(())
}
