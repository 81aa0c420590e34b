//! The sequence protocol: items by position, slices, joining, repeating and searching.

use super::slot_calls::{self as call, mapping, sequence};
use super::{Items, Operator, unsupported};
use crate::prelude::*;
use crate::values::Slice;

fn slice_between(low: isize, high: isize) -> PyResult<Owned<Slice>> {
    Slice::new(Some(&*Int::from_isize(low)?), Some(&*Int::from_isize(high)?), None)
}

/// Whether each item equals `wanted`.
fn matches(items: Items, wanted: &Object) -> impl Iterator<Item = PyResult<bool>> {
    items.map(|item| item?.equals(wanted))
}

fn first_match(items: Items, wanted: &Object) -> PyResult<Option<usize>> {
    matches(items, wanted)
        .enumerate()
        .find_map(|(nth, found)| found.map(|found| found.then_some(nth)).transpose())
        .transpose()
}

impl Object {
    pub fn is_sequence(&self) -> bool {
        sequence(self).sq_item.is_some() && !Dict::is_instance(self)
    }

    pub fn has_length(&self) -> bool {
        sequence(self).sq_length.is_some() || mapping(self).mp_length.is_some()
    }

    /// Python's `len(object)`.
    pub fn length(&self) -> PyResult<usize> {
        call::length(sequence(self).sq_length.or(mapping(self).mp_length), self).unwrap_or_else(
            || {
                Err(raise!(
                    TypeError,
                    "object of type '{}' has no len()",
                    Clipped(self.class(), 200)
                ))
            },
        )
    }

    pub fn sequence_length(&self) -> PyResult<usize> {
        if sequence(self).sq_length.is_none() && self.has_length() {
            Err(self.not_a("sequence"))
        } else {
            self.length()
        }
    }

    pub(super) fn not_a(&self, kind: &str) -> Raised {
        raise!(TypeError, "{} is not a {}", Clipped(self.class(), 200), kind)
    }

    /// Counts a negative index from the end, if the sequence has a length.
    fn resolve_index(&self, index: isize) -> PyResult<isize> {
        if index >= 0 {
            return Ok(index);
        }
        Ok(index.saturating_add_unsigned(
            call::length(sequence(self).sq_length, self).unwrap_or(Ok(0))?,
        ))
    }

    /// As `PySequence_GetItem`.
    pub fn item_at(&self, index: isize) -> PyResult<Owned> {
        let slot = sequence(self).sq_item;
        let index = if slot.is_some() { self.resolve_index(index)? } else { index };
        call::indexed(slot, self, index).unwrap_or_else(|| {
            Err(if self.is_mapping() {
                self.not_a("sequence")
            } else {
                unsupported(self, "does not support indexing")
            })
        })
    }

    /// No value deletes.
    pub fn set_item_at(&self, index: isize, value: Option<&Object>) -> PyResult<()> {
        let slot = sequence(self).sq_ass_item;
        let index = if slot.is_some() { self.resolve_index(index)? } else { index };
        match (call::assign_indexed(slot, self, index, value), value) {
            (Some(status), _) => status.map(drop),
            _ if mapping(self).mp_ass_subscript.is_some() => Err(self.not_a("sequence")),
            (None, Some(_)) => Err(unsupported(self, "does not support item assignment")),
            (None, None) => Err(unsupported(self, "doesn't support item deletion")),
        }
    }

    /// Python's `object[low:high]`.
    pub fn slice(&self, low: isize, high: isize) -> PyResult<Owned> {
        call::binary(mapping(self).mp_subscript, self, &*slice_between(low, high)?)
            .unwrap_or_else(|| Err(unsupported(self, "is unsliceable")))
    }

    /// No value deletes.
    pub fn set_slice(&self, low: isize, high: isize, value: Option<&Object>) -> PyResult<()> {
        match (
            call::assign(mapping(self).mp_ass_subscript, self, &*slice_between(low, high)?, value),
            value,
        ) {
            (Some(status), _) => status.map(drop),
            (None, Some(_)) => Err(unsupported(self, "doesn't support slice assignment")),
            (None, None) => Err(unsupported(self, "doesn't support slice deletion")),
        }
    }

    /// `None` if the class has no sequence slot for it.
    pub(super) fn concatenate_by_slot(
        &self,
        other: &Object,
        in_place: bool,
    ) -> Option<PyResult<Owned>> {
        call::binary(
            sequence(self).sq_inplace_concat.filter(|_| in_place).or(sequence(self).sq_concat),
            self,
            other,
        )
    }

    pub(super) fn repeat_slot(&self, in_place: bool) -> abi::ssizeargfunc {
        sequence(self).sq_inplace_repeat.filter(|_| in_place).or(sequence(self).sq_repeat)
    }

    /// Falls back on `+` between two sequences.
    pub fn concatenate(&self, other: &Object, in_place: bool) -> PyResult<Owned> {
        self.concatenate_by_slot(other, in_place)
            .or_else(|| {
                (self.is_sequence() && other.is_sequence())
                    .then(|| Operator::ADD.on_numbers(self, other, in_place))?
            })
            .unwrap_or_else(|| Err(unsupported(self, "can't be concatenated")))
    }

    /// Falls back on a sequence's `*`.
    pub fn repeat(&self, times: isize, in_place: bool) -> PyResult<Owned> {
        if let Some(repeated) = call::indexed(self.repeat_slot(in_place), self, times) {
            return repeated;
        }
        if self.is_sequence()
            && let Some(product) =
                Operator::MULTIPLY.on_numbers(self, &*Int::from_isize(times)?, in_place)
        {
            return product;
        }
        Err(unsupported(self, "can't be repeated"))
    }

    fn iterate_to_search(&self, expected: &str) -> PyResult<Items> {
        self.iterate_or(|| {
            raise!(
                TypeError,
                "argument of type '{}' is not {}",
                Clipped(self.class(), 200),
                expected
            )
        })
    }

    /// Python's `wanted in object`.
    pub fn has_item(&self, wanted: &Object) -> PyResult<bool> {
        match call::contains(sequence(self).sq_contains, self, wanted) {
            Some(found) => Ok(found? != 0),
            None => {
                Ok(first_match(self.iterate_to_search(wording::SEARCHABLE)?, wanted)?.is_some())
            }
        }
    }

    pub fn count_of(&self, wanted: &Object) -> PyResult<usize> {
        matches(self.iterate_to_search("iterable")?, wanted)
            .map(|found| found.map(usize::from))
            .sum()
    }

    pub fn position_of(&self, wanted: &Object) -> PyResult<usize> {
        first_match(self.iterate_to_search("iterable")?, wanted)?
            .ok_or_else(|| raise!(ValueError, "sequence.index(x): x not in sequence"))
    }
}
