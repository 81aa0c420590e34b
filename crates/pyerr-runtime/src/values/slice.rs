//! `slice`, and the positions that one selects.

use core::mem::offset_of;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::hashing::Combiner;
use super::not_implemented;
use crate::prelude::*;
use crate::recursion;
use crate::types::{check_argument_count, reject_keywords};

#[repr(C)]
pub struct Slice {
    header: Object,
    start: Field,
    stop: Field,
    step: Field,
}

view!(Slice: Object, |object| object.is_exactly(&SLICE_TYPE));
same_layout!(Slice, abi::PySliceObject, start = start, stop = stop, step = step);
container!(Slice { step, start, stop });

#[unsafe(export_name = "PySlice_Type")]
pub static SLICE_TYPE: Type = Type::define(c"slice")
    .doc(c"A start, a stop and a step, which select items of a sequence.")
    .size_of::<Slice>()
    .container::<Slice>()
    .construct(|class, arguments, keywords| {
        reject_keywords(class, keywords)?;
        check_argument_count("slice", arguments.len(), 1, 3)?;
        match arguments.len() {
            1 => Slice::new(None, arguments.get(0), None),
            _ => Slice::new(arguments.get(0), arguments.get(1), arguments.get(2)),
        }
    })
    .repr(|slice: &Slice| {
        let [start, stop, step] = slice.parts();
        text!("slice({}, {}, {})", ReprOf(&start), ReprOf(&stop), ReprOf(&step))
    })
    .hash(|slice: &Slice| {
        recursion::check_stack(" while hashing a slice")?;
        slice
            .parts()
            .iter()
            .try_fold(Combiner::START, |combined, part| Ok(combined.mix(part.hash()?)))
            .map(Combiner::finish)
    })
    .compare(|slice: &Slice, other, operator| match other.downcast::<Slice>() {
        Some(other) => {
            Tuple::from_owned(slice.parts())?.compare(&*Tuple::from_owned(other.parts())?, operator)
        }
        None => Ok(not_implemented()),
    })
    .members(&MEMBERS)
    .methods(&METHODS)
    .build();

static MEMBERS: [Member; 4] = [
    Member::object(c"start", offset_of!(Slice, start)).read_only(),
    Member::object(c"stop", offset_of!(Slice, stop)).read_only(),
    Member::object(c"step", offset_of!(Slice, step)).read_only(),
    Member::END,
];

static METHODS: [Method; 2] = [Method::one_argument(c"indices", Slice::indices), Method::END];

impl Slice {
    pub fn new(
        start: Option<&Object>,
        stop: Option<&Object>,
        step: Option<&Object>,
    ) -> PyResult<Owned<Slice>> {
        let slice = SLICE_TYPE.allocate::<Slice>(0)?;
        for (field, part) in [(&slice.start, start), (&slice.stop, stop), (&slice.step, step)] {
            field.set(part.map_or_else(none, Object::owned));
        }
        Ok(slice)
    }

    /// The start, the stop and the step.
    pub fn parts(&self) -> [Owned; 3] {
        [&self.start, &self.stop, &self.step].map(|field| field.get().unwrap_or_else(none))
    }

    /// As `PySlice_Unpack`.
    pub fn bounds(&self) -> PyResult<Bounds> {
        let read = |part: &Object, default| {
            as_index(part, wording::OR_NONE)?.map_or(Ok(default), |index| index.to_isize(None))
        };
        let [start, stop, step] = self.parts();
        // Kept above the lowest value, so that it can be negated.
        let step = read(&step, 1)?.max(-isize::MAX);
        let (first, last) = match step {
            0 => return Err(zero_step()),
            1.. => (0, isize::MAX),
            _ => (isize::MAX, isize::MIN),
        };
        Ok(Bounds { start: read(&start, first)?, stop: read(&stop, last)?, step })
    }

    /// The length is asked for last, since reading the slice may run code that changes it.
    pub fn select(&self, length: impl FnOnce() -> usize) -> PyResult<Selection> {
        Ok(self.bounds()?.select(length()))
    }

    /// As [`Bounds::within`], for numbers of any size.
    fn indices(&self, length: &Object) -> PyResult<Owned<Tuple>> {
        let length = length.index()?.to_big()?;
        if length.is_negative() {
            return Err(raise!(ValueError, "length should not be negative"));
        }
        let read =
            |part: &Object| as_index(part, " or None")?.map(|index| index.to_big()).transpose();
        let [start, stop, step] = self.parts();
        let step = read(&step)?.unwrap_or(1.into());
        if step.is_zero() {
            return Err(zero_step());
        }
        let lowest = -BigInt::from(step.is_negative());
        let highest = &length + &lowest;
        let (first, last) =
            if step.is_negative() { (&highest, &lowest) } else { (&lowest, &highest) };
        let resolve = |part: &Object, default: &BigInt| {
            Int::from_big(&match read(part)? {
                Some(index) if index.is_negative() => (index + &length).max(lowest.clone()),
                Some(index) => index.min(highest.clone()),
                None => default.clone(),
            })
        };
        Tuple::from_owned(
            [resolve(&start, first)?, resolve(&stop, last)?, Int::from_big(&step)?]
                .map(Owned::into_object),
        )
    }
}

fn zero_step() -> Raised {
    raise!(ValueError, "slice step cannot be zero")
}

fn as_index(part: &Object, or_none: &str) -> PyResult<Option<Owned<Int>>> {
    if part.is_none() {
        Ok(None)
    } else if part.is_index() {
        part.index().map(Some)
    } else {
        Err(raise!(
            TypeError,
            "slice indices must be integers{} or have an __index__ method",
            or_none
        ))
    }
}

/// A slice as numbers. The step is not zero.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub start: isize,
    pub stop: isize,
    pub step: isize,
}

impl Bounds {
    /// Counts negative bounds from the end of a sequence, and clamps both to it.
    pub fn within(self, length: usize) -> Bounds {
        let lowest = -isize::from(self.step < 0);
        let resolve = |index| {
            super::positional::from_either_end(index, length)
                .clamp(lowest, lowest.saturating_add_unsigned(length))
        };
        Bounds { start: resolve(self.start), stop: resolve(self.stop), step: self.step }
    }

    pub fn select(self, length: usize) -> Selection {
        let Bounds { start, stop, step } = self.within(length);
        let span = if step < 0 { start - stop } else { stop - start };
        Selection { start, step, count: span.max(0).cast_unsigned().div_ceil(step.unsigned_abs()) }
    }
}

/// Evenly spaced positions, all inside a sequence.
#[derive(Clone, Copy)]
pub struct Selection {
    pub start: isize,
    pub step: isize,
    pub count: usize,
}

impl Selection {
    /// From `low` up to `high`, where a negative bound means the start.
    pub fn clamped(low: isize, high: isize, length: usize) -> Self {
        Bounds { start: low.max(0), stop: high.max(0), step: 1 }.select(length)
    }

    pub fn position(self, nth: usize) -> usize {
        (self.start + nth.cast_signed() * self.step).cast_unsigned()
    }

    pub fn positions(self) -> impl ExactSizeIterator<Item = usize> + Clone {
        (0..self.count).map(move |nth| self.position(nth))
    }

    pub fn contains(self, position: usize) -> bool {
        let offset = position.cast_signed() - self.start;
        offset % self.step == 0 && (offset / self.step).cast_unsigned() < self.count
    }

    /// Whether this is all of a sequence, in order.
    pub fn is_whole(self, length: usize) -> bool {
        self.step == 1 && self.count == length
    }
}
