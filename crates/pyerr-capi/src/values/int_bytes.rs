//! Ints to and from raw bytes.

use core::slice;

use pyerr_runtime::abi::{Py_ssize_t, PyLongObject};
use pyerr_runtime::prelude::*;
use pyerr_runtime::values::ByteOrder;

/// The `Py_ASNATIVEBYTES_` flags.
#[derive(Clone, Copy)]
struct Flags(c_int);

impl Flags {
    fn has(self, flag: c_int) -> bool {
        self.0 != abi::Py_ASNATIVEBYTES_DEFAULTS && self.0 & flag != 0
    }

    /// The native order is little-endian, and the defaults have every bit set.
    fn order(self) -> ByteOrder {
        byte_order(self.0 & abi::Py_ASNATIVEBYTES_NATIVE_ENDIAN != 0)
    }
}

fn byte_order(is_little_endian: bool) -> ByteOrder {
    if is_little_endian { ByteOrder::Little } else { ByteOrder::Big }
}

pub(crate) fn reject_negative(int: &Int) -> PyResult<()> {
    if int.is_negative() { Err(raise!(ValueError, "Cannot convert negative int")) } else { Ok(()) }
}

/// # Safety
/// `buffer` has `size` readable bytes.
unsafe fn read(
    buffer: *const u8,
    size: usize,
    order: ByteOrder,
    signed: bool,
) -> PyResult<Owned<Int>> {
    // SAFETY: the caller's promise.
    let bytes = if size == 0 { &[] } else { unsafe { slice::from_raw_parts(buffer, size) } };
    Int::from_bytes(bytes, order, signed)
}

/// # Safety
/// `buffer` has `size` writable bytes.
unsafe fn write(int: &Int, buffer: *mut u8, size: usize, order: ByteOrder) {
    if size != 0 {
        // SAFETY: the caller's promise.
        int.write_low_bytes(unsafe { slice::from_raw_parts_mut(buffer, size) }, order);
    }
}

/// Reads two's complement bytes, or unsigned ones with `Py_ASNATIVEBYTES_UNSIGNED_BUFFER`.
#[export]
unsafe fn PyLong_FromNativeBytes(
    buffer: *const c_void,
    size: usize,
    flags: c_int,
) -> PyResult<Owned<Int>> {
    if buffer.is_null() {
        return Err(indicator::bad_internal_call());
    }
    let flags = Flags(flags);
    // SAFETY: the C caller's promise.
    unsafe {
        read(buffer.cast(), size, flags.order(), !flags.has(abi::Py_ASNATIVEBYTES_UNSIGNED_BUFFER))
    }
}

/// Reads bytes as an unsigned number.
#[export]
unsafe fn PyLong_FromUnsignedNativeBytes(
    buffer: *const c_void,
    size: usize,
    flags: c_int,
) -> PyResult<Owned<Int>> {
    if buffer.is_null() {
        return Err(indicator::bad_internal_call());
    }
    // SAFETY: the C caller's promise.
    unsafe { read(buffer.cast(), size, Flags(flags).order(), false) }
}

/// Writes as much of an int as fits, and returns a number of bytes that would hold all of it.
#[export]
unsafe fn PyLong_AsNativeBytes(
    number: Option<&Object>,
    buffer: *mut c_void,
    size: Py_ssize_t,
    flags: c_int,
) -> PyResult<Py_ssize_t> {
    let (Some(number), Ok(size)) = (number, usize::try_from(size)) else {
        return Err(indicator::bad_internal_call());
    };
    let flags = Flags(flags);
    if !Int::is_instance(number) && !flags.has(abi::Py_ASNATIVEBYTES_ALLOW_INDEX) {
        return Err(super::int::not_an_int("expect", number));
    }
    let int = number.index_or_subclass()?;
    if flags.has(abi::Py_ASNATIVEBYTES_REJECT_NEGATIVE) {
        reject_negative(&int)?;
    }
    // SAFETY: the C caller's promise.
    unsafe { write(&int, buffer.cast(), size, flags.order()) };

    let signed = flags.0 & abi::Py_ASNATIVEBYTES_UNSIGNED_BUFFER == 0;
    let fits = size != 0 && int.bits_needed(signed).div_ceil(8) <= size as u64;
    // The answer is an estimate, and this is the one that libpython makes.
    let estimate = match int.is_compact() {
        true if !fits && size != 0 && int.bits_needed(false).div_ceil(8) <= size as u64 => size + 1,
        true => size_of::<isize>(),
        false => int.bit_length() as usize / 8 + 1,
    };
    Ok(if fits { estimate.min(size) } else { estimate }.cast_signed())
}

/// Reads bytes as an int.
#[export]
unsafe fn _PyLong_FromByteArray(
    bytes: *const u8,
    size: usize,
    is_little_endian: bool,
    is_signed: bool,
) -> PyResult<Owned<Int>> {
    // SAFETY: the C caller's promise.
    unsafe { read(bytes, size, byte_order(is_little_endian), is_signed) }
}

/// Writes an int as bytes. One that does not fit fails, with OverflowError if `raises`.
#[export]
unsafe fn _PyLong_AsByteArray(
    #[c_type(*mut PyLongObject)] number: &Int,
    bytes: *mut u8,
    size: usize,
    is_little_endian: bool,
    is_signed: bool,
    raises: bool,
) -> PyResult<()> {
    if is_signed || !number.is_negative() {
        // SAFETY: the C caller's promise.
        unsafe { write(number, bytes, size, byte_order(is_little_endian)) };
    }
    let check = || number.check_fits_bytes(size, is_signed);
    if raises { check() } else { indicator::preserving(check) }
}
