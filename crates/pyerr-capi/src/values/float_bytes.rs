//! Doubles to and from the bytes of IEEE 754's binary formats.

use pyerr_runtime::fatal;
use pyerr_runtime::prelude::*;
use pyerr_runtime::values::FloatFormat;

/// # Safety
/// `bytes` has room for `size` bytes.
unsafe fn write(bits: u64, bytes: *mut c_char, size: usize, is_little_endian: bool) {
    let ordered = if is_little_endian { bits } else { bits.swap_bytes() >> (64 - 8 * size) };
    // SAFETY: the caller's promise.
    unsafe { bytes.cast::<u8>().copy_from(ordered.to_le_bytes().as_ptr(), size) }
}

/// # Safety
/// `bytes` has `size` bytes.
unsafe fn read(bytes: *const c_char, size: usize, is_little_endian: bool) -> u64 {
    // SAFETY: the caller's promise.
    let bytes = unsafe { core::slice::from_raw_parts(bytes.cast::<u8>(), size) }.iter();
    let append = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
    if is_little_endian { bytes.rfold(0, append) } else { bytes.fold(0, append) }
}

/// `code` is the `struct` module's letter for the format.
fn narrow(value: f64, format: FloatFormat, code: char) -> PyResult<u64> {
    format
        .pack(value)
        .ok_or_else(|| raise!(OverflowError, "float too large to pack with {} format", code))
}

/// Writes a double as two bytes. One that is too large raises OverflowError.
#[export]
unsafe fn PyFloat_Pack2(value: f64, bytes: *mut c_char, is_little_endian: bool) -> PyResult<()> {
    fatal::forbid_null(bytes, "bytes");
    // SAFETY: the C caller's promise.
    narrow(value, FloatFormat::HALF, 'e')
        .map(|bits| unsafe { write(bits, bytes, 2, is_little_endian) })
}

/// Writes a double as four bytes. One that is too large raises OverflowError.
#[export]
unsafe fn PyFloat_Pack4(value: f64, bytes: *mut c_char, is_little_endian: bool) -> PyResult<()> {
    fatal::forbid_null(bytes, "bytes");
    // SAFETY: the C caller's promise.
    narrow(value, FloatFormat::SINGLE, 'f')
        .map(|bits| unsafe { write(bits, bytes, 4, is_little_endian) })
}

/// Writes a double as eight bytes, and returns 0.
#[export]
unsafe fn PyFloat_Pack8(value: f64, bytes: *mut c_char, is_little_endian: bool) -> c_int {
    fatal::forbid_null(bytes, "bytes");
    // SAFETY: the C caller's promise.
    unsafe { write(value.to_bits(), bytes, 8, is_little_endian) };
    0
}

/// Reads what `PyFloat_Pack2` writes.
#[export]
unsafe fn PyFloat_Unpack2(bytes: *const c_char, is_little_endian: bool) -> f64 {
    fatal::forbid_null(bytes, "bytes");
    // SAFETY: the C caller's promise.
    FloatFormat::HALF.unpack(unsafe { read(bytes, 2, is_little_endian) })
}

/// Reads what `PyFloat_Pack4` writes.
#[export]
unsafe fn PyFloat_Unpack4(bytes: *const c_char, is_little_endian: bool) -> f64 {
    fatal::forbid_null(bytes, "bytes");
    // SAFETY: the C caller's promise.
    FloatFormat::SINGLE.unpack(unsafe { read(bytes, 4, is_little_endian) })
}

/// Reads what `PyFloat_Pack8` writes.
#[export]
unsafe fn PyFloat_Unpack8(bytes: *const c_char, is_little_endian: bool) -> f64 {
    fatal::forbid_null(bytes, "bytes");
    // SAFETY: the C caller's promise.
    f64::from_bits(unsafe { read(bytes, 8, is_little_endian) })
}
