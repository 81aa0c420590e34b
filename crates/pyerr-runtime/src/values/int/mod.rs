//! Integers of any size, stored as a sign and 30-bit digits.

mod arithmetic;
mod bytes;
mod class;
mod convert;
mod text;
mod writer;

use core::cell::Cell;
use core::cmp::Ordering;

pub use bytes::ByteOrder;
pub use class::{BOOL_TYPE, INT_TYPE};
use num_bigint::{BigInt, BigUint, Sign};

use crate::memory;
use crate::prelude::*;

const DIGIT_BITS: u32 = abi::PyLong_SHIFT as u32;
const DIGIT_MASK: u32 = abi::PyLong_MASK;
/// Marks the tag of an int in static memory.
const STATIC_TAG: usize = (versions::SHARED_INTS_ARE_TAGGED as usize) << 2;
const SMALLEST_SHARED: i64 = -5;
const SHARED_COUNT: usize = (SMALLEST_SHARED.abs() + 1 + versions::LARGEST_SHARED_INT) as usize;

#[repr(C)]
pub struct Int {
    header: Object,
    /// The number of digits, above the sign.
    tag: Cell<usize>,
    /// Least significant first, with no zero on top. Zero has no digits, but this one reads as 0.
    digits: [Cell<u32>; 1],
}

view!(Int: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_LONG_SUBCLASS));

#[unsafe(export_name = "_Py_FalseStruct")]
pub static FALSE: Immortal<Int> = Immortal::new(Int::immortal(&BOOL_TYPE, 0));

#[unsafe(export_name = "_Py_TrueStruct")]
pub static TRUE: Immortal<Int> = Immortal::new(Int::immortal(&BOOL_TYPE, 1));

static SHARED: Immortal<[Int; SHARED_COUNT]> = {
    let mut ints = [const { Int::immortal(&INT_TYPE, 0) }; SHARED_COUNT];
    let mut index = 0;
    while index < SHARED_COUNT {
        ints[index] = Int::immortal(&INT_TYPE, SMALLEST_SHARED + index as i64);
        index += 1;
    }
    Immortal::new(ints)
};

#[inline]
pub fn boolean(value: bool) -> Owned {
    if value { TRUE.owned_object() } else { FALSE.owned_object() }
}

/// `signum` is -1, 0 or 1.
const fn tag(signum: i64, digits: usize) -> usize {
    digits << abi::_PyLong_NON_SIZE_BITS | (1 - signum) as usize
}

impl Int {
    const fn immortal(class: &'static Type, value: i64) -> Self {
        Int {
            header: Object::immortal(class),
            tag: Cell::new(tag(value.signum(), (value != 0) as usize) | STATIC_TAG),
            digits: [Cell::new(value.unsigned_abs() as u32)],
        }
    }

    #[inline]
    pub fn new(value: i64) -> PyResult<Owned<Int>> {
        match SHARED.get(value.wrapping_sub(SMALLEST_SHARED) as usize) {
            Some(shared) => Ok(shared.owned()),
            None => Self::from_magnitude(value.signum(), value.unsigned_abs()),
        }
    }

    #[inline]
    pub fn from_u64(value: u64) -> PyResult<Owned<Int>> {
        i64::try_from(value).map_or_else(|_| Self::from_magnitude(1, value), Self::new)
    }

    #[inline]
    pub fn from_usize(value: usize) -> PyResult<Owned<Int>> {
        Self::from_u64(value as u64)
    }

    #[inline]
    pub fn from_isize(value: isize) -> PyResult<Owned<Int>> {
        Self::new(value as i64)
    }

    fn from_magnitude(signum: i64, magnitude: u64) -> PyResult<Owned<Int>> {
        let count = magnitude.ilog2() / DIGIT_BITS + 1;
        Self::from_digits(
            signum,
            (0..count).map(|place| (magnitude >> (place * DIGIT_BITS)) as u32 & DIGIT_MASK),
        )
    }

    /// For a value that is not a shared one.
    fn from_digits(
        signum: i64,
        digits: impl ExactSizeIterator<Item = u32>,
    ) -> PyResult<Owned<Int>> {
        // SAFETY: the size has room for the digits, which are written at once.
        unsafe {
            let int = memory::allocate_object(&INT_TYPE, INT_TYPE.instance_size(digits.len()))?
                .cast_into::<Int>();
            int.fill(signum, digits);
            Ok(int)
        }
    }

    /// # Safety
    /// The int is new, and has room for the digits.
    unsafe fn fill(&self, signum: i64, digits: impl ExactSizeIterator<Item = u32>) {
        self.tag.set(tag(signum, digits.len()));
        for (place, digit) in digits.enumerate() {
            // SAFETY: the caller's promise.
            unsafe { self.digits_ptr().add(place).write(digit) };
        }
    }

    /// The same value as an instance of a subclass.
    fn to_subclass(&self, class: &Type) -> PyResult<Owned<Int>> {
        let instance = class.allocate::<Int>(self.digits().len().max(1))?;
        // SAFETY: it was just allocated, for that many digits.
        unsafe { instance.fill(self.signum(), self.digits().iter().copied()) };
        Ok(instance)
    }

    /// The same value as a plain int.
    pub fn to_exact(&self) -> PyResult<Owned<Int>> {
        if self.is_exactly(&INT_TYPE) { Ok(self.owned()) } else { self.copy() }
    }

    /// The same value as a plain int that nobody else holds, unless it is a shared one.
    pub fn copy(&self) -> PyResult<Owned<Int>> {
        match self.to_i64() {
            Some(value) => Self::new(value),
            None => Self::from_digits(self.signum(), self.digits().iter().copied()),
        }
    }

    /// Where the digits are written, while the int is new.
    #[inline]
    pub fn digits_ptr(&self) -> *mut u32 {
        self.digits.as_ptr().cast::<u32>().cast_mut()
    }

    #[inline]
    pub fn digits(&self) -> &[u32] {
        // SAFETY: the tag counts the digits that follow, and they never change.
        unsafe {
            core::slice::from_raw_parts(
                self.digits_ptr(),
                self.tag.get() >> abi::_PyLong_NON_SIZE_BITS,
            )
        }
    }

    /// -1, 0 or 1.
    #[inline]
    pub fn signum(&self) -> i64 {
        1 - (self.tag.get() & abi::_PyLong_SIGN_MASK) as i64
    }

    #[inline]
    pub fn is_negative(&self) -> bool {
        self.signum() < 0
    }

    /// Whether the value has at most one digit.
    #[inline]
    pub fn is_compact(&self) -> bool {
        self.digits().len() < 2
    }

    /// The number of bits in the absolute value.
    pub fn bit_length(&self) -> u64 {
        self.digits().split_last().map_or(0, |(top, rest)| {
            rest.len() as u64 * u64::from(DIGIT_BITS) + u64::from(u32::BITS - top.leading_zeros())
        })
    }

    /// The value as a Rust integer of up to 64 bits, or `None` if it does not fit.
    #[inline]
    pub fn fit<T: TryFrom<i128>>(&self) -> Option<T> {
        let magnitude = match *self.digits() {
            [] => 0,
            [only] => only.into(),
            ref digits if digits.len() > 3 => return None,
            ref digits => {
                digits.iter().rev().fold(0, |sum, &digit| sum << DIGIT_BITS | i128::from(digit))
            }
        };
        T::try_from(if self.is_negative() { -magnitude } else { magnitude }).ok()
    }

    /// `None` if it does not fit.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        self.fit()
    }

    /// The value modulo 2⁶⁴.
    pub fn low_bits(&self) -> u64 {
        let magnitude = self
            .digits()
            .iter()
            .take(3)
            .rev()
            .fold(0u64, |sum, &digit| sum << DIGIT_BITS | u64::from(digit));
        if self.is_negative() { magnitude.wrapping_neg() } else { magnitude }
    }

    fn order(&self, other: &Int) -> Ordering {
        let (ours, theirs) = (self.digits(), other.digits());
        let by_magnitude =
            ours.len().cmp(&theirs.len()).then_with(|| ours.iter().rev().cmp(theirs.iter().rev()));
        let same_sign = if self.is_negative() { by_magnitude.reverse() } else { by_magnitude };
        self.signum().cmp(&other.signum()).then(same_sign)
    }

    pub(super) fn to_big(&self) -> PyResult<BigInt> {
        ensure_room(self.bit_length())?;
        let words =
            regroup(self.digits().iter().copied(), DIGIT_BITS, u32::BITS, self.bit_length());
        let sign = if self.is_negative() { Sign::Minus } else { Sign::Plus };
        Ok(BigInt::from_biguint(sign, BigUint::new(words.collect())))
    }

    pub(super) fn from_big(value: &BigInt) -> PyResult<Owned<Int>> {
        if let Ok(small) = i64::try_from(value) {
            return Self::new(small);
        }
        let signum = if value.sign() == Sign::Minus { -1 } else { 1 };
        Self::from_digits(
            signum,
            regroup(value.iter_u32_digits(), u32::BITS, DIGIT_BITS, value.bits()),
        )
    }
}

/// Cuts the low `total` bits of a number, given in groups of `from` bits, into groups of `to` bits.
fn regroup(
    mut groups: impl Iterator<Item = u32>,
    from: u32,
    to: u32,
    total: u64,
) -> impl ExactSizeIterator<Item = u32> {
    let (mut pending, mut held) = (0u64, 0);
    (0..total.div_ceil(to.into()) as usize).map(move |_| {
        while held < to {
            pending |= u64::from(groups.next().unwrap_or(0)) << held;
            held += from;
        }
        let group = pending & ((1 << to) - 1);
        (pending, held) = (pending >> to, held - to);
        group as u32
    })
}

fn too_long() -> Raised {
    raise!(OverflowError, "too many digits in integer")
}

/// Raises MemoryError unless there is room to work on a number of so many bits.
///
/// `num-bigint` aborts when it cannot allocate, so the room is tried first.
fn ensure_room(bits: u64) -> PyResult<()> {
    const WORKING_COPIES: usize = 8;
    memory::ensure_room_for(((bits / 8) as usize).saturating_mul(WORKING_COPIES))
}
