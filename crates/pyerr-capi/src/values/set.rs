//! Sets and frozensets.

use pyerr_modules::set::{Element, FROZEN_SET_TYPE, SET_TYPE, Set};
use pyerr_runtime::abi::{Py_hash_t, Py_ssize_t};
use pyerr_runtime::prelude::*;

use super::expect;

fn mutable(set: &Object) -> PyResult<&Set> {
    expect(Some(set).filter(|set| set.is_a(&SET_TYPE)))
}

/// `set(items)`. NULL gives an empty one.
#[export]
fn PySet_New(items: Option<&Object>) -> PyResult<Owned<Set>> {
    Set::new(&SET_TYPE, items)
}

/// A new frozenset of the items. NULL gives an empty one.
#[export]
fn PyFrozenSet_New(items: Option<&Object>) -> PyResult<Owned<Set>> {
    Set::new(&FROZEN_SET_TYPE, items)
}

/// The number of elements of a set or a frozenset.
#[export]
fn PySet_Size(set: &Object) -> PyResult<Py_ssize_t> {
    Ok(expect::<Set>(Some(set))?.len().cast_signed())
}

/// Whether a set or a frozenset has the key, which must be hashable.
#[export]
fn PySet_Contains(set: &Object, key: &Object) -> PyResult<bool> {
    expect::<Set>(Some(set))?.contains(&Element::of(key)?)
}

/// Adds a key to a set, or to a frozenset that nothing else refers to yet.
#[export]
fn PySet_Add(set: &Object, key: &Object) -> PyResult<()> {
    let set = if set.reference_count() == 1 { expect(Some(set)) } else { mutable(set) }?;
    set.add(Element::of(key)?)
}

/// Removes a key, and returns whether it was there.
#[export]
fn PySet_Discard(set: &Object, key: &Object) -> PyResult<bool> {
    mutable(set)?.discard(&Element::of(key)?)
}

/// Removes some element and returns it, or raises KeyError.
#[export]
fn PySet_Pop(set: &Object) -> PyResult<Owned> {
    mutable(set)?.pop()
}

/// Removes every element.
#[export]
fn PySet_Clear(set: &Object) -> PyResult<()> {
    mutable(set).map(Set::remove_all)
}

/// Adds the items of an iterable.
#[export]
fn _PySet_Update(set: &Object, items: &Object) -> PyResult<()> {
    mutable(set)?.update(items)
}

/// Steps through the elements from a `position` that starts at 0. Returns 0 at the end.
#[export]
unsafe fn _PySet_NextEntry(
    set: &Object,
    position: *mut Py_ssize_t,
    key: Out<Borrowed>,
    hash: Out<Py_hash_t>,
) -> PyResult<bool> {
    // SAFETY: C passes its variable.
    let element = expect::<Set>(Some(set))?.next_element(unsafe { &mut *position.cast() });
    let Some(element) = element else { return Ok(false) };
    key.write(element.key.borrowed());
    hash.write(element.hash);
    Ok(true)
}
