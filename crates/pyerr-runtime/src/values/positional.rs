//! What tuples and lists have in common: items that are found by position.
//!
//! Any call may change a list, so nothing here keeps a length or an item's address across one.

use super::{Selection, Slice, compared, not_implemented};
use crate::prelude::*;
use crate::recursion;
use crate::types::check_argument_count;

pub(super) trait Positional: View {
    const NAME: &'static str;

    fn size(&self) -> usize;

    /// `None` past the end, and where C code has yet to store an item.
    fn at(&self, position: usize) -> Option<Owned>;

    /// A new instance of `size` items. `item` must run no foreign code.
    fn from_fn(size: usize, item: impl FnMut(usize) -> Option<Owned>) -> PyResult<Owned<Self>>;

    /// Whether the object may stand in for a copy of itself.
    fn is_shareable(&self) -> bool;

    fn each(&self) -> impl Iterator<Item = Owned> {
        (0..).map_while(|position| self.at(position))
    }
}

/// Where `index` falls in a sequence, counting from the end if it is negative. It may be outside.
pub(super) fn from_either_end(index: isize, size: usize) -> isize {
    if index < 0 { index.saturating_add_unsigned(size) } else { index }
}

pub(super) fn item<S: Positional>(sequence: &S, index: isize) -> PyResult<Owned> {
    sequence
        .at(index.cast_unsigned())
        .ok_or_else(|| raise!(IndexError, "{} index out of range", S::NAME))
}

pub(super) fn select<S: Positional>(sequence: &S, selection: Selection) -> PyResult<Owned<S>> {
    if selection.is_whole(sequence.size()) && sequence.is_shareable() {
        return Ok(sequence.owned());
    }
    S::from_fn(selection.count, |nth| sequence.at(selection.position(nth)))
}

pub(super) enum Subscript {
    Index(isize),
    Slice(Owned<Slice>),
}

impl Subscript {
    pub(super) fn read<S: Positional>(sequence: &S, key: &Object) -> PyResult<Self> {
        if key.is_index() {
            let index = key.to_isize(Some(&exc::IndexError))?;
            Ok(Self::Index(from_either_end(index, sequence.size())))
        } else if let Some(slice) = key.downcast::<Slice>() {
            Ok(Self::Slice(slice.owned()))
        } else {
            Err(raise!(
                TypeError,
                "{} indices must be integers or slices, not {}",
                S::NAME,
                Clipped(key.class(), 200)
            ))
        }
    }
}

pub(super) fn subscript<S: Positional>(sequence: &S, key: &Object) -> PyResult<Owned> {
    match Subscript::read(sequence, key)? {
        Subscript::Index(index) => item(sequence, index),
        Subscript::Slice(slice) => {
            select(sequence, slice.select(|| sequence.size())?).map(Owned::into_object)
        }
    }
}

pub(super) fn concatenate<S: Positional>(first: &S, second: &Object) -> PyResult<Owned<S>> {
    let Some(second) = second.downcast::<S>() else {
        let found = Clipped(second.class(), 200);
        return Err(raise!(
            TypeError,
            "can only concatenate {} (not \"{}\") to {}",
            S::NAME,
            found,
            S::NAME
        ));
    };
    match (first.size(), second.size()) {
        (0, _) if second.is_shareable() => Ok(second.owned()),
        (_, 0) if first.is_shareable() => Ok(first.owned()),
        (head, tail) => {
            S::from_fn(
                head + tail,
                |at| if at < head { first.at(at) } else { second.at(at - head) },
            )
        }
    }
}

pub(super) fn repeat<S: Positional>(sequence: &S, times: isize) -> PyResult<Owned<S>> {
    if times == 1 && sequence.is_shareable() {
        return Ok(sequence.owned());
    }
    let size = sequence.size();
    S::from_fn(size.saturating_mul(times.max(0).cast_unsigned()), |position| {
        sequence.at(position % size)
    })
}

/// The reprs of the items, between brackets; or `placeholder` inside the sequence's own repr.
pub(super) fn repr<S: Positional>(
    sequence: &S,
    open: &str,
    close: &str,
    placeholder: &Str,
) -> PyResult<Owned<Str>> {
    let write = || write_items(sequence, open, close);
    if sequence.size() == 0 {
        write()
    } else {
        recursion::guarded_repr(sequence.as_object(), placeholder, write)
    }
}

fn write_items<S: Positional>(sequence: &S, open: &str, close: &str) -> PyResult<Owned<Str>> {
    let mut text = Text::new();
    text.push_str(open);
    for position in (0..).take_while(|&position| position < sequence.size()) {
        text.push_str(if position == 0 { "" } else { ", " });
        match sequence.at(position) {
            Some(item) => text.write(&ReprOf(&item))?,
            None => text.push_str("<NULL>"),
        }
    }
    text.push_str(close);
    text.finish()
}

/// Lets the first pair of unequal items decide, or else the lengths.
pub(super) fn compare<S: Positional>(left: &S, right: &Object, operator: c_int) -> PyResult<Owned> {
    let Some(right) = right.downcast::<S>() else { return Ok(not_implemented()) };
    for (ours, theirs) in left.each().zip(right.each()) {
        if !ours.equals(&theirs)? {
            return match operator {
                abi::Py_EQ | abi::Py_NE => Ok(boolean(operator == abi::Py_NE)),
                _ => ours.compare(&theirs, operator),
            };
        }
    }
    Ok(compared(Some(left.size().cmp(&right.size())), operator))
}

pub(super) fn find<S: Positional>(
    sequence: &S,
    wanted: &Object,
    within: core::ops::Range<usize>,
) -> PyResult<Option<usize>> {
    for (position, item) in within.map_while(|position| Some((position, sequence.at(position)?))) {
        if item.equals(wanted)? {
            return Ok(Some(position));
        }
    }
    Ok(None)
}

pub(super) fn contains<S: Positional>(sequence: &S, wanted: &Object) -> PyResult<bool> {
    Ok(find(sequence, wanted, 0..usize::MAX)?.is_some())
}

pub(super) fn count<S: Positional>(sequence: &S, wanted: &Object) -> PyResult<Owned<Int>> {
    Int::new(sequence.each().map(|item| item.equals(wanted).map(i64::from)).sum::<PyResult<_>>()?)
}

pub(super) fn index<S: Positional>(sequence: &S, arguments: &[&Object]) -> PyResult<Owned<Int>> {
    check_argument_count("index", arguments.len(), 1, 3)?;
    let bound = |nth: usize, default| match arguments.get(nth) {
        Some(bound) if bound.is_index() => {
            Ok(from_either_end(bound.to_isize(None)?, sequence.size()).max(0).cast_unsigned())
        }
        Some(_) => {
            Err(raise!(TypeError, "slice indices must be integers or have an __index__ method"))
        }
        None => Ok(default),
    };
    let position = find(sequence, arguments[0], bound(1, 0)?..bound(2, usize::MAX)?)?;
    Int::from_usize(position.ok_or_else(|| match wording::OF_3_14 || S::NAME != "list" {
        true => raise!(ValueError, "{}.index(x): x not in {}", S::NAME, S::NAME),
        false => raise!(ValueError, "{} is not in list", ReprOf(arguments[0])),
    })?)
}
