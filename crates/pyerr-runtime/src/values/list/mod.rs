//! A list's storage, and the operations that change it.

mod class;
mod sort;

use core::cell::Cell;
use core::ops::Range;
use core::ptr;

pub use class::LIST_TYPE;

use super::positional::{self, Positional};
use super::{Selection, TUPLE_TYPE};
use crate::memory::{self, TryGrow};
use crate::prelude::*;

#[repr(C)]
pub struct List {
    header: Object,
    length: Cell<usize>,
    /// NULL while the capacity is zero.
    items: Cell<*mut Option<Owned>>,
    capacity: Cell<usize>,
}

view!(List: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_LIST_SUBCLASS));
same_layout!(List, abi::PyListObject, items = ob_item, capacity = allocated);

impl List {
    pub fn new() -> PyResult<Owned<List>> {
        LIST_TYPE.allocate(0)
    }

    /// A list of empty fields, for the caller to fill.
    pub fn unfilled(length: usize) -> PyResult<Owned<List>> {
        Self::from_fn(length, |_| None)
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.length.get()
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The result must be dropped before anything can resize the list.
    #[inline]
    fn field(&self, index: usize) -> Option<&Field> {
        // SAFETY: the first `length` slots are NULL or owned references.
        (index < self.len()).then(|| unsafe { Field::at(self.items.get().add(index).cast()) })
    }

    #[inline]
    pub fn get(&self, index: usize) -> Option<Owned> {
        self.field(index)?.get()
    }

    /// Searches by identity, so it runs no code and touches no item.
    pub fn last_position_of(&self, object: &Object) -> Option<usize> {
        let (start, wanted) = (core::ptr::NonNull::new(self.items.get())?, object.as_ptr());
        // SAFETY: the first `length` slots are pointers, and nothing changes them meanwhile.
        let items = unsafe { core::slice::from_raw_parts(start.as_ptr().cast(), self.len()) };
        items.iter().rposition(|&item: &*mut abi::PyObject| item == wanted)
    }

    /// Safe against the list changing on the way.
    pub fn iter(&self) -> impl Iterator<Item = Owned> {
        self.each()
    }

    pub fn set(&self, index: usize, item: Option<Owned>) -> PyResult<()> {
        let field = self.field(index).ok_or_else(assignment_out_of_range)?;
        drop(field.replace(item));
        Ok(())
    }

    fn set_capacity(&self, capacity: usize) -> PyResult<()> {
        // SAFETY: the block is the list's own, and a success replaces it.
        let block = unsafe {
            memory::reallocate(self.items.get().cast(), capacity.saturating_mul(size_of::<Field>()))
        }?;
        self.items.set(block.as_ptr().cast());
        self.capacity.set(capacity);
        Ok(())
    }

    #[inline]
    fn reserve(&self, additional: usize) -> PyResult<()> {
        let needed = self.len().saturating_add(additional);
        if needed > self.capacity.get() {
            self.set_capacity(needed.max(self.len() + self.len() / 2 + 4))
        } else {
            Ok(())
        }
    }

    /// Inserts `count` items before `index`, or at the end. `item` must run no foreign code.
    #[inline]
    fn insert_with(
        &self,
        index: usize,
        count: usize,
        mut item: impl FnMut(usize) -> Option<Owned>,
    ) -> PyResult<()> {
        if count == 0 {
            return Ok(());
        }
        self.reserve(count)?;
        let index = index.min(self.len());
        // SAFETY: there is room for `count` more, and the gap is filled before anything else runs.
        unsafe {
            let gap = self.items.get().add(index);
            gap.copy_to(gap.add(count), self.len() - index);
            (0..count).for_each(|nth| gap.add(nth).write(item(nth)));
        }
        self.length.set(self.len() + count);
        Ok(())
    }

    /// Closes up over slots whose references have been taken.
    fn close_gap(&self, gap: Range<usize>) {
        if !gap.is_empty() && gap.end <= self.len() {
            // SAFETY: both ends of the gap are within the list.
            unsafe {
                self.items
                    .get()
                    .add(gap.start)
                    .copy_from(self.items.get().add(gap.end), self.len() - gap.end)
            };
            self.length.set(self.len() - gap.len());
        }
    }

    fn swap(&self, first: usize, second: usize) {
        if first != second
            && let (Some(first), Some(second)) = (self.field(first), self.field(second))
        {
            first.set(second.replace(first.take()));
        }
    }

    #[inline]
    pub fn push(&self, item: &Object) -> PyResult<()> {
        self.insert(self.len(), item)
    }

    /// An index past the end appends.
    #[inline]
    pub fn insert(&self, index: usize, item: &Object) -> PyResult<()> {
        self.insert_with(index, 1, |_| Some(item.owned()))
    }

    /// As Python's `insert`, where a negative index counts from the end.
    pub fn insert_signed(&self, index: isize, item: &Object) -> PyResult<()> {
        self.insert(positional::from_either_end(index, self.len()).max(0).cast_unsigned(), item)
    }

    pub fn remove(&self, index: usize) -> Option<Owned> {
        let item = self.field(index)?.take();
        self.close_gap(index..index + 1);
        item
    }

    /// Empties the list first and releases the items after, so a deallocator may use it.
    pub fn remove_all(&self) {
        let (items, length) = (self.items.replace(ptr::null_mut()), self.length.take());
        self.capacity.set(0);
        // SAFETY: the block and its references have just passed from the list to this function.
        unsafe {
            (0..length).rev().for_each(|index| items.add(index).drop_in_place());
            memory::free(items.cast());
        }
    }

    pub fn reverse(&self) {
        (0..self.len() / 2).for_each(|index| self.swap(index, self.len() - 1 - index));
    }

    pub fn extend(&self, iterable: &Object) -> PyResult<()> {
        if iterable.is(self) || iterable.is_exactly(&LIST_TYPE) || iterable.is_exactly(&TUPLE_TYPE)
        {
            return match (iterable.downcast::<List>(), iterable.downcast::<Tuple>()) {
                (Some(list), _) => self.append_copy(list),
                (_, tuple) => self.append_copy(tuple.unwrap_or(Tuple::empty())),
            };
        }
        let mut items = iterable.iterate()?;
        self.reserve(iterable.length_hint()?.unwrap_or(0))?;
        items.try_for_each(|item| self.push(&*item?))
    }

    fn append_copy(&self, source: &impl Positional) -> PyResult<()> {
        self.insert_with(self.len(), source.size(), |position| source.at(position))
    }

    /// A tuple of the items, even if a subclass iterates otherwise.
    pub fn snapshot(&self) -> PyResult<Owned<Tuple>> {
        Tuple::from_fn(self.len(), |position| self.get(position))
    }

    /// A new list of the items from `low` up to `high`, both clamped to this one.
    pub fn between(&self, low: isize, high: isize) -> PyResult<Owned<List>> {
        positional::select(self, Selection::clamped(low, high, self.len()))
    }

    /// Replaces the items from `low` up to `high` with those of an iterable, or with none.
    pub fn assign_between(
        &self,
        low: isize,
        high: isize,
        iterable: Option<&Object>,
    ) -> PyResult<()> {
        let replacement =
            items_to_assign(iterable.unwrap_or(Tuple::empty()), "can only assign an iterable")?;
        self.splice(Selection::clamped(low, high, self.len()), &replacement)
    }

    /// Takes out the selected items, leaving their slots empty.
    fn take_selected(&self, selection: Selection) -> PyResult<Vec<Option<Owned>>> {
        let mut taken = Vec::new();
        taken.try_grow(selection.count)?;
        taken.extend(selection.positions().map(|position| self.field(position)?.take()));
        Ok(taken)
    }

    /// Replaces a run of adjacent items.
    fn splice(&self, run: Selection, replacement: &Tuple) -> PyResult<()> {
        let start = run.position(0);
        self.reserve(replacement.len().saturating_sub(run.count))?;
        let replaced = self.take_selected(run)?;
        self.close_gap(start..start + run.count);
        self.insert_with(start, replacement.len(), |position| replacement.at(position))?;
        replaced.into_iter().rev().for_each(drop);
        Ok(())
    }

    fn remove_selected(&self, selection: Selection) -> PyResult<()> {
        let _removed = self.take_selected(selection)?;
        let mut kept = 0;
        for position in (0..self.len()).filter(|&position| !selection.contains(position)) {
            self.swap(kept, position);
            kept += 1;
        }
        self.close_gap(kept..self.len());
        Ok(())
    }
}

fn assignment_out_of_range() -> Raised {
    raise!(IndexError, "list assignment index out of range")
}

/// A copy of the items, so that a list can be assigned to a part of itself.
fn items_to_assign(iterable: &Object, complaint: &str) -> PyResult<Owned<Tuple>> {
    iterable.to_list_or_tuple(&complaint)?.to_tuple()
}

impl Positional for List {
    const NAME: &'static str = "list";

    #[inline]
    fn size(&self) -> usize {
        self.len()
    }

    #[inline]
    fn at(&self, position: usize) -> Option<Owned> {
        self.get(position)
    }

    fn from_fn(length: usize, item: impl FnMut(usize) -> Option<Owned>) -> PyResult<Owned<Self>> {
        let list = Self::new()?;
        list.insert_with(0, length, item)?;
        Ok(list)
    }

    fn is_shareable(&self) -> bool {
        false
    }
}

impl Container for List {
    fn traverse(&self, visitor: Visitor) -> Visit {
        (0..self.len())
            .rev()
            .filter_map(|index| self.field(index))
            .try_for_each(|item| visitor.field(item))
    }

    fn clear(&self) {
        self.remove_all();
    }
}
