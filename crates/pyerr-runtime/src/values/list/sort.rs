//! A stable sort whose comparisons may fail, contradict each other, or change the list.

use crate::memory::TryGrow;
use crate::prelude::*;

/// Runs up to this long are sorted by insertion.
const SHORT_RUN: usize = 64;

#[derive(Clone, Copy)]
struct Keyed<'a> {
    key: &'a Object,
    item: &'a Object,
}

impl Keyed<'_> {
    fn precedes(self, other: Self) -> PyResult<bool> {
        self.key.compare_bool(other.key, abi::Py_LT)
    }
}

impl List {
    /// Sorts by the items, or by what `key` makes of them. The list looks empty meanwhile.
    pub fn sort(&self, key: Option<&Object>, descending: bool) -> PyResult<()> {
        let items = self.snapshot()?;
        let mut order = Vec::new();
        order.try_grow(items.len())?;
        order.extend(items.as_slice().iter().map(|&item| Keyed { key: item, item }));
        self.remove_all();

        let mut keys = Vec::new();
        let sorted = key
            .map_or(Ok(()), |key| {
                order.iter().try_for_each(|entry| keys.try_push(key.call(&[entry.item])?))
            })
            .and_then(|()| {
                order.iter_mut().zip(&keys).for_each(|(entry, key)| entry.key = key);
                sort_directed(&mut order, descending)
            });

        let was_changed = self.capacity.get() != 0;
        self.remove_all();
        self.insert_with(0, order.len(), |position| Some(order[position].item.owned()))?;
        sorted?;
        if was_changed { Err(raise!(ValueError, "list modified during sort")) } else { Ok(()) }
    }
}

fn sort_directed(entries: &mut [Keyed], descending: bool) -> PyResult<()> {
    // Reversing before as well as after keeps equal items in their order.
    if descending {
        entries.reverse();
    }
    let sorted = merge_sort(entries, &mut Vec::new());
    if descending {
        entries.reverse();
    }
    sorted
}

/// After a failure, `entries` still holds each entry once.
fn merge_sort<'a>(entries: &mut [Keyed<'a>], merged: &mut Vec<Keyed<'a>>) -> PyResult<()> {
    if entries.len() <= SHORT_RUN {
        return insertion_sort(entries);
    }
    let (left, right) = entries.split_at_mut(entries.len() / 2);
    merge_sort(left, merged)?;
    merge_sort(right, merged)?;

    merged.clear();
    merged.try_grow(left.len() + right.len())?;
    let (mut left, mut right) = (&*left, &*right);
    while let (Some(&earlier), Some(&later)) = (left.first(), right.first()) {
        let source = if later.precedes(earlier)? { &mut right } else { &mut left };
        merged.extend(source.split_off_first());
    }
    merged.extend(left.iter().chain(right));
    entries.copy_from_slice(merged);
    Ok(())
}

fn insertion_sort(entries: &mut [Keyed]) -> PyResult<()> {
    let mut in_order = 1;
    while in_order < entries.len() && !entries[in_order].precedes(entries[in_order - 1])? {
        in_order += 1;
    }
    for next in in_order..entries.len() {
        let (mut low, mut high) = (0, next);
        while low < high {
            let middle = low.midpoint(high);
            if entries[next].precedes(entries[middle])? {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        entries[low..=next].rotate_right(1);
    }
    Ok(())
}
