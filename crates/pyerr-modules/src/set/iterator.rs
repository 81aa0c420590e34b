//! Stepping through a set.

use core::cell::Cell;

use pyerr_runtime::prelude::*;

use super::Set;

#[repr(C)]
pub struct SetIterator {
    header: Object,
    /// Released at the end.
    set: Field<Set>,
    /// `None` once the set has been seen to change.
    expected_length: Cell<Option<usize>>,
    position: Cell<usize>,
    remaining: Cell<usize>,
}
view!(SetIterator: Object, |object| object.is_exactly(&SET_ITERATOR_TYPE));
container!(SetIterator { set });

#[unsafe(export_name = "PySetIter_Type")]
pub static SET_ITERATOR_TYPE: Type = Type::define(c"set_iterator")
    .size_of::<SetIterator>()
    .container::<SetIterator>()
    .iter(Object::owned)
    .next(SetIterator::advance)
    .methods(&METHODS)
    .build();

static METHODS: [Method; 2] = [
    Method::no_arguments(c"__length_hint__", |this: &SetIterator| {
        let is_valid =
            this.set.get().is_some_and(|set| this.expected_length.get() == Some(set.len()));
        Int::from_usize(if is_valid { this.remaining.get() } else { 0 })
    }),
    Method::END,
];

impl SetIterator {
    pub(super) fn new(set: &Set) -> PyResult<Owned<Self>> {
        let this = SET_ITERATOR_TYPE.allocate::<Self>(0)?;
        this.set.set(set.owned());
        this.expected_length.set(Some(set.len()));
        this.remaining.set(set.len());
        Ok(this)
    }

    fn advance(&self) -> PyResult<Option<Owned>> {
        let Some(set) = self.set.get() else { return Ok(None) };
        if self.expected_length.get() != Some(set.len()) {
            self.expected_length.set(None);
            return Err(raise!(RuntimeError, "Set changed size during iteration"));
        }
        let mut position = self.position.get();
        let element = set.next_element(&mut position);
        self.position.set(position);
        self.remaining.update(|count| count.saturating_sub(1));
        if element.is_none() {
            self.set.clear();
        }
        Ok(element.map(|element| element.key))
    }
}
