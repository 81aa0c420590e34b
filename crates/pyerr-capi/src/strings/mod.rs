//! Strings and bytes.

mod buffers;
mod byte_arrays;
mod bytes;
mod c_strings;
mod characters;
mod codec_registry;
mod codecs;
mod comparing;
mod creating;
mod filling;
mod interpolating;
mod memory_views;
mod operations;
mod other_codecs;
mod reading;
mod searching;
mod stack_writer;
mod writer;

use pyerr_runtime::prelude::*;

/// A str, or the TypeError of `PyErr_BadArgument`.
#[inline]
fn str_or_bad_argument(object: &Object) -> PyResult<&Str> {
    object.downcast().ok_or_else(indicator::bad_argument)
}

/// The C array that a str is to be made from. It may be NULL if it is empty.
///
/// # Safety
/// For `'a`, `start` is NULL or has `size` items.
#[inline]
unsafe fn array<'a, T>(start: *const T, size: isize) -> PyResult<&'a [T]> {
    match size {
        0 => Ok(&[]),
        ..0 => Err(raise!(SystemError, "Negative size passed to PyUnicode_New")),
        _ if start.is_null() => Err(raise!(SystemError, "NULL string with positive size")),
        // SAFETY: the caller's promise.
        _ => Ok(unsafe { core::slice::from_raw_parts(start, size.cast_unsigned()) }),
    }
}

/// As [`array`], but a negative size means the bytes up to a NUL.
///
/// # Safety
/// For `'a`, `start` has `size` bytes, or is a C string.
unsafe fn sized_or_terminated<'a>(start: *const c_char, size: isize) -> PyResult<&'a [u8]> {
    // SAFETY: the caller's promise.
    unsafe {
        if size < 0 { Ok(CStr::from_ptr(start).to_bytes()) } else { array(start.cast(), size) }
    }
}

/// The items and then a zero, in a block for `PyMem_Free`.
fn copy_for_c<T: Copy + Default>(items: &[T]) -> PyResult<*mut T> {
    // SAFETY: the block is new, and has room for one more than the items.
    unsafe {
        let size = size_of_val(items) + size_of::<T>();
        let block =
            pyerr_runtime::memory::domains::MEM.reallocate(core::ptr::null_mut(), size).cast::<T>();
        if block.is_null() {
            return Err(indicator::no_memory());
        }
        block.copy_from_nonoverlapping(items.as_ptr(), items.len());
        block.add(items.len()).write(T::default());
        Ok(block)
    }
}
