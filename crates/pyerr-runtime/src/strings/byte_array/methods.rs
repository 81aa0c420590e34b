//! The methods that change a bytearray, and `decode`.

use super::{ByteArray, to_byte};
use crate::memory::TryGrow;
use crate::prelude::*;
use crate::strings::Buffer;
use crate::strings::bytes_type::decode;
use crate::types::check_argument_count;

pub(super) static METHODS: [Method; 11] = [
    Method::one_argument(c"append", |this: &ByteArray, item| {
        this.append(&[to_byte(item)?]).map(|()| none())
    }),
    Method::no_arguments(c"clear", |this: &ByteArray| this.resize(0).map(|()| none())),
    Method::no_arguments(c"copy", |this: &ByteArray| ByteArray::new(&Buffer::of(this)?)),
    Method::keywords(c"decode", |this: &ByteArray, arguments, keywords| {
        decode(&*this.to_bytes()?, arguments, keywords)
    }),
    Method::one_argument(c"extend", |this: &ByteArray, items| extend(this, items).map(|()| none())),
    Method::positional(c"insert", insert),
    Method::positional(c"pop", pop),
    Method::one_argument(c"remove", remove),
    Method::no_arguments(c"reverse", |this: &ByteArray| {
        this.with_cells(|cells| {
            (0..cells.len() / 2).for_each(|at| cells[at].swap(&cells[cells.len() - 1 - at]))
        });
        none()
    }),
    match versions::BYTE_ARRAYS_HAVE_RESIZE {
        true => Method::one_argument(c"resize", |this: &ByteArray, size| {
            this.resize_signed(size.index()?.to_c("ssize_t")?).map(|()| none())
        }),
        false => Method::END,
    },
    Method::END,
];

fn extend(this: &ByteArray, source: &Object) -> PyResult<()> {
    if source.is(this) {
        return this.append(this.to_bytes()?.as_bytes());
    }
    if source.has_buffer() {
        let bytes = Buffer::of(source).map_err(|_| {
            raise!(TypeError, "can't set bytearray slice from {}", Clipped(source.class(), 100))
        })?;
        return this.append(&bytes);
    }
    if source.downcast::<Str>().is_some_and(|text| !text.is_empty()) {
        return Err(raise!(TypeError, "expected iterable of integers; got: 'str'"));
    }
    let items = source.iterate().or_else(|raised| {
        raised.catch(&exc::TypeError)?;
        Err(raise!(TypeError, "can't extend bytearray with {}", Clipped(source.class(), 100)))
    })?;
    let mut bytes = Vec::new();
    for item in items {
        bytes.try_push(to_byte(&*item?)?)?;
    }
    this.append(&bytes)
}

fn from_either_end(this: &ByteArray, index: isize) -> isize {
    if index < 0 { index.saturating_add_unsigned(this.len()) } else { index }
}

fn insert(this: &ByteArray, arguments: &[&Object]) -> PyResult<Owned> {
    check_argument_count("insert", arguments.len(), 2, 2)?;
    let (index, byte) = (arguments[0].index()?.to_c("ssize_t")?, to_byte(arguments[1])?);
    let at = from_either_end(this, index).max(0).cast_unsigned().min(this.len());
    this.splice(at..at, &[byte]).map(|()| none())
}

fn pop(this: &ByteArray, arguments: &[&Object]) -> PyResult<Owned<Int>> {
    check_argument_count("pop", arguments.len(), 0, 1)?;
    let index = arguments.first().map_or(Ok(-1), |index| index.index()?.to_c("ssize_t"))?;
    if this.is_empty() {
        return Err(raise!(IndexError, "pop from empty bytearray"));
    }
    let at = from_either_end(this, index).cast_unsigned();
    let byte = this.with_cells(|cells| cells.get(at).map(|cell| cell.get()));
    let byte = byte.ok_or_else(|| raise!(IndexError, "pop index out of range"))?;
    this.splice(at..at + 1, &[])?;
    Int::new(byte.into())
}

fn remove(this: &ByteArray, unwanted: &Object) -> PyResult<Owned> {
    let byte = to_byte(unwanted)?;
    let at = this.with_cells(|cells| cells.iter().position(|cell| cell.get() == byte));
    let at = at.ok_or_else(|| raise!(ValueError, "value not found in bytearray"))?;
    this.splice(at..at + 1, &[]).map(|()| none())
}
