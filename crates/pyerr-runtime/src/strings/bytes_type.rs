//! The class `bytes`: its slots, its constructor and its method.

use core::iter;

use super::buffer::copy_contents;
use super::bytes::BASIC_SIZE;
use super::parameters::{CodecArguments, gather, subscript};
use super::{Buffer, codecs, fill_view, iterator};
use crate::boundary::IntoC;
use crate::memory::TryGrow;
use crate::prelude::*;
use crate::types::{bind_arguments, slots};
use crate::values::{Slice, compared, not_implemented};

#[unsafe(export_name = "PyBytes_Type")]
pub static BYTES_TYPE: Type = Type::define(c"bytes")
    .doc(c"An immutable sequence of integers from 0 to 255.")
    .sizes(BASIC_SIZE, 1)
    .flags(abi::Py_TPFLAGS_BYTES_SUBCLASS | abi::_Py_TPFLAGS_MATCH_SELF)
    .subclassable()
    .construct(construct)
    .repr(Bytes::quoted)
    .str(Bytes::quoted)
    .hash(Bytes::contents_hash)
    .compare(compare)
    .iter(iterator::over_bytes)
    .sequence(&SEQUENCE)
    .mapping(&MAPPING)
    .buffer(&BUFFER)
    .methods(&METHODS)
    .build();

static SEQUENCE: abi::PySequenceMethods = abi::PySequenceMethods {
    sq_length: slots::size(length),
    sq_concat: slots::binary(Bytes::concat),
    sq_repeat: slots::indexed(repeat),
    sq_item: slots::indexed(byte_at),
    sq_contains: slots::contains(|this: &Bytes, needle| holds(this.as_bytes(), needle)),
    ..abi::PySequenceMethods::ZERO
};

static MAPPING: abi::PyMappingMethods = abi::PyMappingMethods {
    mp_length: slots::size(length),
    mp_subscript: slots::binary(item),
    ..abi::PyMappingMethods::ZERO
};

static BUFFER: abi::PyBufferProcs =
    abi::PyBufferProcs { bf_getbuffer: Some(get_buffer), bf_releasebuffer: None };

static METHODS: [Method; 2] = [Method::keywords(c"decode", decode), Method::END];

fn construct(class: &Type, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<Bytes>> {
    let source = source_or_encoded("bytes", arguments, keywords)?;
    let bytes = source.as_deref().map_or(Ok(Bytes::empty().owned()), convert)?;
    if class.is(&BYTES_TYPE) { Ok(bytes) } else { bytes.copy_as(class) }
}

/// What `bytes()` or `bytearray()` is to convert, with a str already encoded.
pub(super) fn source_or_encoded(
    function: &str,
    arguments: &Tuple,
    keywords: Option<&Dict>,
) -> PyResult<Option<Owned>> {
    let [source, encoding, errors] =
        bind_arguments(function, ["source", "encoding", "errors"], 0, 3, arguments, keywords)?;
    let codec = CodecArguments::new(function, &encoding, &errors)?;
    match (source.as_deref().and_then(Object::downcast::<Str>), codec.encoding, codec.errors) {
        (Some(text), Some(encoding), _) => Ok(Some(
            codecs::encode(text, Some(encoding.to_bytes()), codec.handler())?.into_object(),
        )),
        (Some(_), None, _) => Err(raise!(TypeError, "string argument without an encoding")),
        (None, Some(_), _) => Err(raise!(TypeError, "encoding without a string argument")),
        (None, None, Some(_)) => Err(raise!(TypeError, "errors without a string argument")),
        (None, None, None) => Ok(source),
    }
}

fn convert(source: &Object) -> PyResult<Owned<Bytes>> {
    if let Some(bytes) = by_special_method(source)? {
        return Ok(bytes);
    }
    if !source.is_index() {
        return Bytes::from_contents(source);
    }
    let count = source.to_isize(Some(&exc::OverflowError))?;
    Bytes::assemble(count.try_into().map_err(|_| raise!(ValueError, "negative count"))?, [])
}

fn as_exact(source: &Object) -> Option<Owned<Bytes>> {
    source.downcast::<Bytes>().filter(|bytes| bytes.is_exactly(&BYTES_TYPE)).map(Bytes::owned)
}

fn by_special_method(source: &Object) -> PyResult<Option<Owned<Bytes>>> {
    if let Some(bytes) = as_exact(source) {
        return Ok(Some(bytes));
    }
    let Some(method) = source.special_method(name!("__bytes__"))? else { return Ok(None) };
    method.call(&[])?.downcast_into().map(Some).map_err(|other| {
        match versions::BAD_RESULTS_NAME_THE_CLASS {
            true => crate::protocol::bad_result(source, "__bytes__", "a bytes", &other),
            false => raise!(
                TypeError,
                "__bytes__ returned non-bytes (type {})",
                Clipped(other.class(), 200)
            ),
        }
    })
}

impl Bytes {
    /// As `bytes(source)`, but an int is not taken for a count.
    pub fn from_object(source: &Object) -> PyResult<Owned<Self>> {
        by_special_method(source)?.map_or_else(|| Self::from_contents(source), Ok)
    }

    /// From a buffer, or from an iterable of ints.
    pub fn from_contents(source: &Object) -> PyResult<Owned<Self>> {
        as_exact(source).map_or_else(|| collect(source), Ok)
    }
}

fn collect(source: &Object) -> PyResult<Owned<Bytes>> {
    if source.has_buffer() {
        return copy_contents(source);
    }
    let refuse =
        || raise!(TypeError, "cannot convert '{}' object to bytes", Clipped(source.class(), 200));
    if Str::is_instance(source) {
        return Err(refuse());
    }
    let items = source
        .iterate()
        .or_else(|raised| raised.catch(&exc::TypeError).and_then(|()| Err(refuse())))?;
    let mut bytes = Vec::new();
    for item in items {
        let byte = item?.to_isize(None)?.try_into();
        bytes.try_push(byte.map_err(|_| raise!(ValueError, "bytes must be in range(0, 256)"))?)?;
    }
    Bytes::new(&bytes)
}

pub(super) fn decode(
    this: &Bytes,
    arguments: &Tuple,
    keywords: Option<&Dict>,
) -> PyResult<Owned<Str>> {
    let [encoding, errors] =
        bind_arguments("decode", ["encoding", "errors"], 0, 2, arguments, keywords)?;
    let codec = CodecArguments::new("decode", &encoding, &errors)?;
    codecs::decode(this.as_bytes(), codec.encoding.map(CStr::to_bytes), codec.handler())
}

fn compare(this: &Bytes, other: &Object, operator: c_int) -> Owned {
    let ordering = other.downcast::<Bytes>().map(|other| this.as_bytes().cmp(other.as_bytes()));
    if ordering.is_some() { compared(ordering, operator) } else { not_implemented() }
}

fn length(this: &Bytes) -> isize {
    this.len().cast_signed()
}

fn repeat(this: &Bytes, count: isize) -> PyResult<Owned<Bytes>> {
    let count = count.max(0);
    let total = count
        .checked_mul(length(this))
        .ok_or_else(|| raise!(OverflowError, "repeated bytes are too long"))?;
    if total == length(this) && this.is_exactly(&BYTES_TYPE) {
        return Ok(this.owned());
    }
    Bytes::assemble(total.cast_unsigned(), iter::repeat_n(this.as_bytes(), count.cast_unsigned()))
}

fn byte_at(this: &Bytes, index: isize) -> PyResult<Owned<Int>> {
    let byte = this
        .as_bytes()
        .get(index.cast_unsigned())
        .ok_or_else(|| raise!(IndexError, "index out of range"))?;
    Int::new((*byte).into())
}

fn item(this: &Bytes, key: &Object) -> PyResult<Owned> {
    if key.is_index() {
        return byte_at(this, subscript(key, this.len())?).map(Owned::into_object);
    }
    let Some(slice) = key.downcast::<Slice>() else {
        return Err(raise!(
            TypeError,
            "byte indices must be integers or slices, not {}",
            Clipped(key.class(), 200)
        ));
    };
    let (selection, bytes) = (slice.select(|| this.len())?, this.as_bytes());
    let part = match selection.step {
        _ if selection.is_whole(this.len()) && this.is_exactly(&BYTES_TYPE) => this.owned(),
        1 => Bytes::new(&bytes[selection.position(0)..selection.position(selection.count)])?,
        _ => Bytes::assemble(selection.count, [&*gather(selection, |index| bytes[index])?])?,
    };
    Ok(part.into_object())
}

/// Whether a byte or a run of bytes occurs.
pub(super) fn holds(bytes: &[u8], needle: &Object) -> PyResult<bool> {
    if !needle.is_index() {
        return Ok(memchr::memmem::find(bytes, &Buffer::of(needle)?).is_some());
    }
    let byte = needle
        .to_isize(None)?
        .try_into()
        .map_err(|_| raise!(ValueError, "byte must be in range(0, 256)"))?;
    Ok(bytes.contains(&byte))
}

unsafe extern "C" fn get_buffer(
    this: slots::Raw,
    view: *mut abi::Py_buffer,
    flags: c_int,
) -> c_int {
    // SAFETY: the slot gets an instance, and a view to fill.
    unsafe {
        let this = &*this.cast::<Bytes>();
        fill_view(view, Some(this), (this.data().cast(), length(this)), 1, flags).into_c()
    }
}
