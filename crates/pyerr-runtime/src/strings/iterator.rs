//! The iterators over a str and over a bytes.

use crate::prelude::*;
use crate::values::Cursor;

pub(super) static STR_ITERATOR_TYPE: Type = Cursor::class(c"str_iterator").build();
pub(super) static ASCII_ITERATOR_TYPE: Type = Cursor::class(c"str_ascii_iterator").build();
pub(super) static BYTES_ITERATOR_TYPE: Type = Cursor::class(c"bytes_iterator").build();

pub(super) fn over_str(text: &Str) -> PyResult<Owned<Cursor>> {
    let is_plain_ascii = text.is_ascii() && text.is_compact();
    Cursor::new(if is_plain_ascii { &ASCII_ITERATOR_TYPE } else { &STR_ITERATOR_TYPE }, text)
}

pub(super) fn over_bytes(bytes: &Bytes) -> PyResult<Owned<Cursor>> {
    Cursor::new(&BYTES_ITERATOR_TYPE, bytes)
}
