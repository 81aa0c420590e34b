//! The iterators over a str and over a bytes.

use core::cell::Cell;

use crate::prelude::*;

#[repr(C)]
struct Cursor {
    header: Object,
    position: Cell<usize>,
    /// A str or a bytes, released on reaching its end.
    sequence: Field,
}
view!(Cursor: Object, |object| [&STR_ITERATOR_TYPE, &ASCII_ITERATOR_TYPE, &BYTES_ITERATOR_TYPE].iter().any(|class| object.is_exactly(class)));
container!(Cursor { sequence });

const fn define(name: &'static CStr) -> Type {
    Type::define(name)
        .size_of::<Cursor>()
        .container::<Cursor>()
        .iter(Object::owned)
        .next(Cursor::advance)
        .build()
}

pub(super) static STR_ITERATOR_TYPE: Type = define(c"str_iterator");
pub(super) static ASCII_ITERATOR_TYPE: Type = define(c"str_ascii_iterator");
pub(super) static BYTES_ITERATOR_TYPE: Type = define(c"bytes_iterator");

pub(super) fn over_str(text: &Str) -> PyResult<Owned> {
    start(
        if text.is_ascii() && text.is_compact() {
            &ASCII_ITERATOR_TYPE
        } else {
            &STR_ITERATOR_TYPE
        },
        text,
    )
}

pub(super) fn over_bytes(bytes: &Bytes) -> PyResult<Owned> {
    start(&BYTES_ITERATOR_TYPE, bytes)
}

fn start(class: &Type, sequence: &Object) -> PyResult<Owned> {
    let cursor = class.allocate::<Cursor>(0)?;
    cursor.sequence.set(sequence.owned());
    Ok(cursor.into_object())
}

impl Cursor {
    fn advance(&self) -> PyResult<Option<Owned>> {
        let Some(sequence) = self.sequence.get() else { return Ok(None) };
        let position = self.position.replace(self.position.get() + 1);
        if let Some(code_point) =
            sequence.downcast::<Str>().and_then(|text| text.code_point(position))
        {
            return Ok(Some(Str::from_code_point(code_point)?.into_object()));
        }
        if let Some(&byte) =
            sequence.downcast::<Bytes>().and_then(|bytes| bytes.as_bytes().get(position))
        {
            return Ok(Some(Int::new(byte.into())?.into_object()));
        }
        self.sequence.clear();
        Ok(None)
    }
}
