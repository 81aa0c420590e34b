//! Ints to and from arrays of digits, for libraries with big integers of their own.

use core::ptr;

use pyerr_runtime::abi::{Py_ssize_t, PyLongExport, PyLongLayout, PyLongWriter};
use pyerr_runtime::fatal;
use pyerr_runtime::prelude::*;

static LAYOUT: PyLongLayout = PyLongLayout {
    bits_per_digit: abi::PyLong_SHIFT as u8,
    digit_size: size_of::<abi::digit>() as u8,
    digits_order: -1,
    digit_endianness: -1,
};

/// How the digits of every int are stored.
#[export(since = "3.14")]
fn PyLong_GetNativeLayout() -> *const PyLongLayout {
    &LAYOUT
}

/// Describes an int as a value or, if it needs more than 64 bits, as digits.
#[export(since = "3.14", note = "digits keep the int alive until `PyLong_FreeExport`")]
fn PyLong_Export(number: &Object, description: Out<PyLongExport>) -> PyResult<()> {
    let blank =
        PyLongExport { value: 0, negative: 0, ndigits: 0, digits: ptr::null(), _reserved: 0 };
    description.write(blank);
    let int = number.downcast::<Int>().ok_or_else(|| super::int::not_an_int("expect", number))?;
    description.write(match int.to_i64() {
        Some(value) => PyLongExport { value, ..blank },
        None => PyLongExport {
            value: 0,
            negative: int.is_negative().into(),
            ndigits: int.digits().len().cast_signed(),
            digits: int.digits().as_ptr().cast(),
            _reserved: int.owned().into_ptr().expose_provenance(),
        },
    });
    Ok(())
}

/// Releases what `PyLong_Export` holds.
#[export(since = "3.14")]
unsafe fn PyLong_FreeExport(description: *mut PyLongExport) {
    fatal::forbid_null(description, "description");
    // SAFETY: the C caller passes what `PyLong_Export` filled, where this word is NULL or a reference.
    unsafe { Field::<Object>::at((&raw mut (*description)._reserved).cast()) }.clear();
}

/// Starts an int of `count` digits, and stores where to write them.
#[export(since = "3.14")]
fn PyLongWriter_Create(
    negative: bool,
    count: Py_ssize_t,
    digits: Out<*mut c_void>,
) -> PyResult<*mut PyLongWriter> {
    digits.write(ptr::null_mut());
    if count <= 0 {
        return Err(raise!(ValueError, "ndigits must be positive"));
    }
    let int = Int::unfinished(negative, count.cast_unsigned())?;
    digits.write(int.digits_ptr().cast());
    Ok(int.into_ptr().cast())
}

/// The int that was written.
#[export(since = "3.14")]
fn PyLongWriter_Finish(#[c_type(*mut PyLongWriter)] writer: Stolen) -> PyResult<Owned<Int>> {
    writer.downcast::<Int>().ok_or_else(indicator::bad_argument)?.finished()
}

/// Abandons a writer.
#[export(since = "3.14")]
fn PyLongWriter_Discard(#[c_type(*mut PyLongWriter)] writer: Option<Stolen>) {
    drop(writer);
}
