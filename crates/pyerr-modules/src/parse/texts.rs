//! The units that take a str, bytes or a buffer.

use core::ptr;

use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::{Buffer, ByteArray};

use super::failure::{Converted, Failure};
use super::outputs::Outputs;
use super::spec::{Accepts, Delivery};

const NO_BYTES: *const [u8] = ptr::slice_from_raw_parts(ptr::null(), 0);

pub fn byte(argument: &Object) -> Converted<u8> {
    let expected = &"a byte string of length 1";
    let bytes = bytes_or_array(argument)?.ok_or_else(|| Failure::wrong_type(expected, argument))?;
    let kind = if Bytes::is_instance(argument) { "bytes" } else { "bytearray" };
    match *bytes.as_bytes() {
        [byte] => Ok(byte),
        _ if !versions::HAS_REVISED_ARGUMENT_UNITS => Err(Failure::wrong_type(expected, argument)),
        _ => Err(Failure::must_be(
            expected,
            &format_args!("a {kind} object of length {}", bytes.len()),
        )),
    }
}

fn bytes_or_array(argument: &Object) -> PyResult<Option<Owned<Bytes>>> {
    match argument.downcast::<ByteArray>() {
        Some(array) => array.to_bytes().map(Some),
        None => Ok(argument.downcast().map(Bytes::owned)),
    }
}

pub fn character(argument: &Object) -> Converted<u32> {
    let expected = &"a unicode character";
    let text = argument.downcast::<Str>().ok_or_else(|| Failure::wrong_type(expected, argument))?;
    let wrong_length = || match versions::HAS_REVISED_ARGUMENT_UNITS {
        true => Failure::must_be(expected, &format_args!("a string of length {}", text.len())),
        false => Failure::wrong_type(expected, argument),
    };
    text.code_point(0).filter(|_| text.len() == 1).ok_or_else(wrong_length)
}

pub fn text(
    argument: &Object,
    accepts: Accepts,
    delivery: Delivery,
    outputs: &mut Outputs<'_>,
) -> Converted {
    let is_absent = accepts == Accepts::StrOrNone && argument.is_none();
    let utf8 = argument
        .downcast::<Str>()
        .filter(|_| accepts != Accepts::Bytes)
        .map(Str::as_utf8)
        .transpose()?;
    let direct =
        if is_absent { Some(NO_BYTES) } else { utf8.map(|utf8| ptr::from_ref(utf8.as_bytes())) };
    match (delivery, direct) {
        (Delivery::View, Some(bytes)) => outputs.store_view_of(bytes, utf8.and(Some(argument))),
        (Delivery::View, None) => outputs.store_exported_view(argument, abi::PyBUF_SIMPLE),
        (Delivery::Sized, _) => {
            let bytes = direct.map_or_else(|| stable_bytes(argument), Ok)?;
            outputs.store(bytes.cast::<u8>())?;
            outputs.store(bytes.len())
        }
        (Delivery::Terminated, Some(_)) if utf8.is_some_and(|utf8| utf8.contains('\0')) => {
            Err(raise!(ValueError, "embedded null character").into())
        }
        (Delivery::Terminated, Some(bytes)) => outputs.store(bytes.cast::<u8>()),
        (Delivery::Terminated, None) => match accepts {
            Accepts::Str => Err(Failure::wrong_type(&"str", argument)),
            Accepts::StrOrNone => Err(Failure::wrong_type(&"str or None", argument)),
            Accepts::Bytes => terminated_bytes(argument, outputs),
        },
    }
}

fn terminated_bytes(argument: &Object, outputs: &mut Outputs<'_>) -> Converted {
    let bytes = stable_bytes(argument)?;
    outputs.store(bytes.cast::<u8>())?;
    // SAFETY: the bytes last as long as the argument.
    let has_nul = unsafe { bytes.as_ref() }.is_some_and(|bytes| bytes.contains(&0));
    if has_nul { Err(raise!(ValueError, "embedded null byte").into()) } else { Ok(()) }
}

/// The memory of an exporter that keeps it in place with no view held.
fn stable_bytes(argument: &Object) -> Converted<*const [u8]> {
    // SAFETY: a class's suite is NULL, or lives as long as the class.
    if unsafe { argument.class().slots().tp_as_buffer.as_ref() }
        .is_some_and(|slots| slots.bf_releasebuffer.is_some())
    {
        return Err(Failure::wrong_type(&"read-only bytes-like object", argument));
    }
    Ok(ptr::from_ref(&*Buffer::of(argument)?))
}

pub fn writable_view(argument: &Object, outputs: &mut Outputs<'_>) -> Converted {
    outputs.store_exported_view(argument, abi::PyBUF_WRITABLE).map_err(|_| {
        indicator::clear();
        Failure::wrong_type(&"read-write bytes-like object", argument)
    })
}

pub fn encoded(
    argument: &Object,
    passes_bytes: bool,
    is_sized: bool,
    outputs: &mut Outputs<'_>,
) -> Converted {
    let encoding = outputs.encoding();
    let bytes = match (argument.downcast::<Str>(), bytes_or_array(argument)?) {
        (Some(text), _) => text.encode(&encoding, "strict")?,
        (_, Some(bytes)) if passes_bytes => bytes,
        _ => {
            return Err(Failure::wrong_type(
                &if passes_bytes { "str, bytes or bytearray" } else { "str" },
                argument,
            ));
        }
    };
    if !is_sized && bytes.as_bytes().contains(&0) {
        return Err(Failure::wrong_type(&"encoded string without null bytes", argument));
    }
    outputs.store_copy(bytes.as_bytes(), is_sized)
}
