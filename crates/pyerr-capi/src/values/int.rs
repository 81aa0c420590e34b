//! Ints to and from C's numbers and text.

use pyerr_runtime::abi::{Py_ssize_t, PyLongObject};
use pyerr_runtime::prelude::*;
use pyerr_runtime::values::Operator;

use super::expect;

/// An int from a C `long`.
#[export]
fn PyLong_FromLong(value: c_long) -> PyResult<Owned<Int>> {
    Int::new(value)
}

/// An int from a C `long long`.
#[export]
fn PyLong_FromLongLong(value: c_longlong) -> PyResult<Owned<Int>> {
    Int::new(value)
}

/// An int from a C `unsigned long`.
#[export]
fn PyLong_FromUnsignedLong(value: c_ulong) -> PyResult<Owned<Int>> {
    Int::from_u64(value)
}

/// An int from a C `unsigned long long`.
#[export]
fn PyLong_FromUnsignedLongLong(value: c_ulonglong) -> PyResult<Owned<Int>> {
    Int::from_u64(value)
}

/// An int from a C `Py_ssize_t`.
#[export]
fn PyLong_FromSsize_t(value: Py_ssize_t) -> PyResult<Owned<Int>> {
    Int::from_isize(value)
}

/// An int from a C `size_t`.
#[export]
fn PyLong_FromSize_t(value: usize) -> PyResult<Owned<Int>> {
    Int::from_usize(value)
}

/// An int from a C `int32_t`.
#[export(since = "3.14")]
fn PyLong_FromInt32(value: i32) -> PyResult<Owned<Int>> {
    Int::new(value.into())
}

/// An int from a C `uint32_t`.
#[export(since = "3.14")]
fn PyLong_FromUInt32(value: u32) -> PyResult<Owned<Int>> {
    Int::new(value.into())
}

/// An int from a C `int64_t`.
#[export(since = "3.14")]
fn PyLong_FromInt64(value: i64) -> PyResult<Owned<Int>> {
    Int::new(value)
}

/// An int from a C `uint64_t`.
#[export(since = "3.14")]
fn PyLong_FromUInt64(value: u64) -> PyResult<Owned<Int>> {
    Int::from_u64(value)
}

/// An int from an address.
#[export]
fn PyLong_FromVoidPtr(pointer: *mut c_void) -> PyResult<Owned<Int>> {
    Int::from_usize(pointer.expose_provenance())
}

/// The whole part of a double. An infinity raises OverflowError, and a NaN ValueError.
#[export]
fn PyLong_FromDouble(value: f64) -> PyResult<Owned<Int>> {
    Int::from_f64(value)
}

/// Reads an integer literal in `base`, or by its prefix if that is 0. `end` learns where reading stopped.
#[export]
fn PyLong_FromString(
    text: &CStr,
    end: Option<Out<*mut c_char>>,
    base: c_int,
) -> PyResult<Owned<Int>> {
    Int::parse(text.to_bytes(), base, |length| {
        if let Some(end) = end {
            end.write(text.as_ptr().wrapping_add(length).cast_mut());
        }
    })
}

/// As `PyLong_FromString`, for a str, whose digits may be of any script.
#[export]
fn PyLong_FromUnicodeObject(text: &Object, base: c_int) -> PyResult<Owned<Int>> {
    Int::parse_object(Str::require(text)?, base)?.ok_or_else(indicator::bad_argument)
}

/// An int, or what `__index__` gives.
#[inline]
fn index(object: Option<&Object>) -> PyResult<Owned<Int>> {
    expect::<Object>(object)?.index_or_subclass()
}

/// For the conversions that do not call `__index__`.
fn int_itself(object: Option<&Object>) -> PyResult<&Int> {
    expect::<Object>(object)?.downcast().ok_or_else(|| raise!(TypeError, "an integer is required"))
}

fn unsigned<T: TryFrom<i128>>(number: &Int, name: &str, name_if_negative: &str) -> PyResult<T> {
    if number.is_negative() {
        Err(raise!(OverflowError, "can't convert negative value to {}", name_if_negative))
    } else {
        number.to_c(name)
    }
}

fn with_overflow(object: Option<&Object>, overflow: Out<c_int>) -> PyResult<i64> {
    overflow.write(0);
    let int = index(object)?;
    Ok(int.to_i64().unwrap_or_else(|| {
        overflow.write(int.signum() as c_int);
        -1
    }))
}

/// The value of an int, or of what `__index__` gives.
#[export]
fn PyLong_AsLong(object: Option<&Object>) -> PyResult<c_long> {
    index(object)?.to_c("long")
}

/// As `PyLong_AsLong`, for an `int`.
#[export]
fn PyLong_AsInt(object: Option<&Object>) -> PyResult<c_int> {
    index(object)?.to_c("int")
}

/// As `PyLong_AsLong`, for a `long long`.
#[export]
fn PyLong_AsLongLong(object: Option<&Object>) -> PyResult<c_longlong> {
    let int = index(object)?;
    int.check_fits_bytes(size_of::<c_longlong>(), true).map(|()| int.low_bits().cast_signed())
}

/// As `PyLong_AsLong`, but a value out of range gives -1 with no error, and its sign in `overflow`.
#[export]
fn PyLong_AsLongAndOverflow(object: Option<&Object>, overflow: Out<c_int>) -> PyResult<c_long> {
    with_overflow(object, overflow)
}

/// As `PyLong_AsLongAndOverflow`, for a `long long`.
#[export]
fn PyLong_AsLongLongAndOverflow(
    object: Option<&Object>,
    overflow: Out<c_int>,
) -> PyResult<c_longlong> {
    with_overflow(object, overflow)
}

/// The value of an int. Does not call `__index__`.
#[export]
fn PyLong_AsSsize_t(number: Option<&Object>) -> PyResult<Py_ssize_t> {
    int_itself(number)?.to_c("ssize_t")
}

/// The value of an int that is not negative. Does not call `__index__`.
#[export]
fn PyLong_AsSize_t(number: Option<&Object>) -> PyResult<usize> {
    unsigned(int_itself(number)?, "size_t", "size_t")
}

/// As `PyLong_AsSize_t`, for an `unsigned long`.
#[export]
fn PyLong_AsUnsignedLong(number: Option<&Object>) -> PyResult<c_ulong> {
    unsigned(int_itself(number)?, "unsigned long", "unsigned int")
}

/// As `PyLong_AsSize_t`, for an `unsigned long long`.
#[export]
fn PyLong_AsUnsignedLongLong(number: Option<&Object>) -> PyResult<c_ulonglong> {
    let int = int_itself(number)?;
    int.check_fits_bytes(size_of::<c_ulonglong>(), false).map(|()| int.low_bits())
}

/// The low bits of an int, or of what `__index__` gives. Never overflows.
#[export]
fn PyLong_AsUnsignedLongMask(object: Option<&Object>) -> PyResult<c_ulong> {
    Ok(index(object)?.low_bits())
}

/// As `PyLong_AsUnsignedLongMask`, for an `unsigned long long`.
#[export]
fn PyLong_AsUnsignedLongLongMask(object: Option<&Object>) -> PyResult<c_ulonglong> {
    Ok(index(object)?.low_bits())
}

/// The double nearest to an int. Does not call `__index__`.
#[export]
fn PyLong_AsDouble(number: Option<&Object>) -> PyResult<f64> {
    int_itself(number)?.nearest_f64()
}

/// The address that `PyLong_FromVoidPtr` was given.
#[export]
fn PyLong_AsVoidPtr(number: &Object) -> PyResult<*mut c_void> {
    let int = int_itself(Some(number))?;
    let address = if int.is_negative() {
        int.to_c::<isize>("long")?.cast_unsigned()
    } else {
        int.to_c("unsigned long")?
    };
    Ok(core::ptr::with_exposed_provenance_mut(address))
}

fn store_exact_width<T: TryFrom<i128>>(object: &Object, value: Out<T>, name: &str) -> PyResult<()> {
    let int = object.index_or_subclass()?;
    let is_unsigned = T::try_from(-1).is_err();
    if is_unsigned {
        super::int_bytes::reject_negative(&int)?;
    }
    int.to_c(name).map(|converted| value.write(converted))
}

/// Stores an int, or what `__index__` gives, as an `int32_t`.
#[export(since = "3.14")]
fn PyLong_AsInt32(object: &Object, value: Out<i32>) -> PyResult<()> {
    store_exact_width(object, value, "int32_t")
}

/// Stores an int, or what `__index__` gives, as a `uint32_t`. A negative one raises ValueError.
#[export(since = "3.14")]
fn PyLong_AsUInt32(object: &Object, value: Out<u32>) -> PyResult<()> {
    store_exact_width(object, value, "uint32_t")
}

/// Stores an int, or what `__index__` gives, as an `int64_t`.
#[export(since = "3.14")]
fn PyLong_AsInt64(object: &Object, value: Out<i64>) -> PyResult<()> {
    store_exact_width(object, value, "int64_t")
}

/// Stores an int, or what `__index__` gives, as a `uint64_t`. A negative one raises ValueError.
#[export(since = "3.14")]
fn PyLong_AsUInt64(object: &Object, value: Out<u64>) -> PyResult<()> {
    store_exact_width(object, value, "uint64_t")
}

/// `verb` starts the message, and varies by function.
pub(super) fn not_an_int(verb: &str, object: &Object) -> Raised {
    object
        .class()
        .fully_qualified_name()
        .map_or(Raised, |class| raise!(TypeError, "{} int, got {}", verb, class))
}

fn signum(object: &Object, verb: &str) -> PyResult<c_int> {
    Ok(object.downcast::<Int>().ok_or_else(|| not_an_int(verb, object))?.signum() as c_int)
}

/// Stores -1, 0 or 1.
#[export(since = "3.14")]
fn PyLong_GetSign(number: &Object, sign: Out<c_int>) -> PyResult<()> {
    signum(number, "expect").map(|signum| sign.write(signum))
}

/// Whether an int is above zero.
#[export(since = "3.14")]
fn PyLong_IsPositive(number: &Object) -> PyResult<bool> {
    Ok(signum(number, "expected")? > 0)
}

/// Whether an int is below zero.
#[export(since = "3.14")]
fn PyLong_IsNegative(number: &Object) -> PyResult<bool> {
    Ok(signum(number, "expected")? < 0)
}

/// Whether an int is zero.
#[export(since = "3.14")]
fn PyLong_IsZero(number: &Object) -> PyResult<bool> {
    Ok(signum(number, "expected")? == 0)
}

/// -1, 0 or 1.
#[export]
fn _PyLong_Sign(number: &Int) -> c_int {
    number.signum() as c_int
}

/// The number of bits in the absolute value.
#[export]
fn _PyLong_NumBits(number: &Int) -> i64 {
    number.bit_length().cast_signed()
}

/// A plain int with the same value. Unless it is a small one, it is new, and may be changed in place.
#[export]
fn _PyLong_Copy(#[c_type(*mut PyLongObject)] number: &Int) -> PyResult<Owned<Int>> {
    number.copy()
}

/// The greatest common divisor, which is not negative.
#[export]
fn _PyLong_GCD(first: &Int, second: &Int) -> PyResult<Owned> {
    let (mut divisor, mut remainder) = (first.copy()?.absolute()?, second.copy()?.absolute()?);
    while remainder.is_true()? {
        let next = Operator::REMAINDER.apply(&divisor, &remainder)?;
        divisor = core::mem::replace(&mut remainder, next);
    }
    Ok(divisor)
}

/// Whether an int has at most one digit.
#[export]
fn PyUnstable_Long_IsCompact(#[c_type(*const PyLongObject)] number: &Int) -> bool {
    number.is_compact()
}

/// The value of a compact int.
#[export]
fn PyUnstable_Long_CompactValue(#[c_type(*const PyLongObject)] number: &Int) -> Py_ssize_t {
    number.low_bits() as isize
}
