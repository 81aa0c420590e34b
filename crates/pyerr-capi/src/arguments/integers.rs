//! Converters to C integers, for the format unit `O&` and for Argument Clinic's output.

use pyerr_runtime::abi::Py_ssize_t;
use pyerr_runtime::prelude::*;

fn from_int_alone<T: TryFrom<u64>>(object: &Object, c_type: &str) -> PyResult<T> {
    let int: &Int = object.downcast().ok_or_else(|| raise!(TypeError, "an integer is required"))?;
    let value: u64 = match c_type {
        _ if int.is_negative() => return Err(raise!(ValueError, "value must be positive")),
        "unsigned long long" => int.check_fits_bytes(8, false).map(|()| int.low_bits())?,
        "size_t" => int.to_c(c_type)?,
        _ => int.to_c("unsigned long")?,
    };
    T::try_from(value).map_err(|_| too_large(c_type))
}

fn too_large(c_type: &str) -> Raised {
    raise!(OverflowError, "Python int too large for C {}", c_type)
}

/// Stores the low bits even of a value that is too large, as libpython does.
fn store_unsigned<T: TryFrom<u64> + Default>(
    object: &Object,
    result: Out<T>,
    c_type: &str,
) -> Succeeded {
    if !versions::UNSIGNED_CONVERTERS_TAKE_INDICES {
        return Succeeded(from_int_alone(object, c_type).map(|value| result.write(value)));
    }
    Succeeded(object.index_or_subclass().and_then(|int| {
        crate::values::reject_negative(&int)?;
        let bits = 8 * size_of::<T>() as u64;
        result.write(T::try_from(int.low_bits() & u64::MAX >> (64 - bits)).unwrap_or_default());
        if int.bit_length() > bits {
            return Err(too_large(c_type));
        }
        Ok(())
    }))
}

/// Stores an int, or what `__index__` gives, as an `unsigned short`. A negative one raises ValueError.
#[export]
fn _PyLong_UnsignedShort_Converter(
    object: &Object,
    #[c_type(*mut c_void)] result: Out<u16>,
) -> Succeeded {
    store_unsigned(object, result, "unsigned short")
}

/// Stores an int, or what `__index__` gives, as an `unsigned int`. A negative one raises ValueError.
#[export]
fn _PyLong_UnsignedInt_Converter(
    object: &Object,
    #[c_type(*mut c_void)] result: Out<c_uint>,
) -> Succeeded {
    store_unsigned(object, result, "unsigned int")
}

/// Stores an int, or what `__index__` gives, as an `unsigned long`. A negative one raises ValueError.
#[export]
fn _PyLong_UnsignedLong_Converter(
    object: &Object,
    #[c_type(*mut c_void)] result: Out<c_ulong>,
) -> Succeeded {
    store_unsigned(object, result, "unsigned long")
}

/// Stores an int, or what `__index__` gives, as an `unsigned long long`. A negative one raises ValueError.
#[export]
fn _PyLong_UnsignedLongLong_Converter(
    object: &Object,
    #[c_type(*mut c_void)] result: Out<c_ulonglong>,
) -> Succeeded {
    store_unsigned(object, result, "unsigned long long")
}

/// Stores an int, or what `__index__` gives, as a `size_t`. A negative one raises ValueError.
#[export]
fn _PyLong_Size_t_Converter(
    object: &Object,
    #[c_type(*mut c_void)] result: Out<usize>,
) -> Succeeded {
    store_unsigned(object, result, "size_t")
}

/// Stores an int, or what `__index__` gives, as a `uint8_t`. A negative one raises ValueError.
#[export(since = "3.14")]
fn _PyLong_UInt8_Converter(object: &Object, #[c_type(*mut c_void)] result: Out<u8>) -> Succeeded {
    store_unsigned(object, result, "uint8_t")
}

/// Stores an int, or what `__index__` gives, as a `uint16_t`. A negative one raises ValueError.
#[export(since = "3.14")]
fn _PyLong_UInt16_Converter(object: &Object, #[c_type(*mut c_void)] result: Out<u16>) -> Succeeded {
    store_unsigned(object, result, "uint16_t")
}

/// Stores an int, or what `__index__` gives, as a `uint32_t`. A negative one raises ValueError.
#[export(since = "3.14")]
fn _PyLong_UInt32_Converter(object: &Object, #[c_type(*mut c_void)] result: Out<u32>) -> Succeeded {
    store_unsigned(object, result, "uint32_t")
}

/// Stores an int, or what `__index__` gives, as a `uint64_t`. A negative one raises ValueError.
#[export(since = "3.14")]
fn _PyLong_UInt64_Converter(object: &Object, #[c_type(*mut c_void)] result: Out<u64>) -> Succeeded {
    store_unsigned(object, result, "uint64_t")
}

/// Stores an index, and leaves `result` alone for `None`.
#[export]
fn _Py_convert_optional_to_ssize_t(
    object: &Object,
    #[c_type(*mut c_void)] result: Out<Py_ssize_t>,
) -> Succeeded {
    Succeeded(if object.is_none() {
        Ok(())
    } else if object.is_index() {
        object.to_isize(Some(&exc::OverflowError)).map(|index| result.write(index))
    } else {
        Err(raise!(
            TypeError,
            "argument should be integer or None, not '{}'",
            Clipped(object.class(), 200)
        ))
    })
}

fn store_slice_index(object: &Object, result: Out<Py_ssize_t>, or_none: &str) -> PyResult<()> {
    if !object.is_index() {
        return Err(raise!(
            TypeError,
            "slice indices must be integers{} or have an __index__ method",
            or_none
        ));
    }
    object.to_isize(None).map(|index| result.write(index))
}

/// Stores an index, clamped to the range of `Py_ssize_t`, and leaves `result` alone for `None`.
#[export]
fn _PyEval_SliceIndex(object: &Object, result: Out<Py_ssize_t>) -> Succeeded {
    Succeeded(if object.is_none() {
        Ok(())
    } else {
        store_slice_index(object, result, wording::OR_NONE)
    })
}

/// As `_PyEval_SliceIndex`, but `None` is an error.
#[export]
fn _PyEval_SliceIndexNotNone(object: &Object, result: Out<Py_ssize_t>) -> Succeeded {
    Succeeded(store_slice_index(object, result, ""))
}
