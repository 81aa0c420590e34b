//! `str`, `bytes`, and the codecs between them.

pub mod literal;

use crate::prelude::*;

pub(crate) static TYPES: &[&Type] = &[&STR_TYPE];

#[unsafe(export_name = "PyUnicode_Type")]
pub static STR_TYPE: Type = Type::define(c"str").flags(abi::Py_TPFLAGS_UNICODE_SUBCLASS).build();

#[repr(C)]
pub struct Str {
    header: Object,
}
view!(Str: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_UNICODE_SUBCLASS));

impl Str {
    pub fn new(_text: &str) -> PyResult<Owned<Str>> {
        todo!()
    }

    /// Decodes strictly, raising UnicodeDecodeError.
    pub fn from_utf8(_bytes: &[u8]) -> PyResult<Owned<Str>> {
        todo!()
    }

    /// From bytes in the encoding of a [`Text`].
    pub fn from_text_bytes(_bytes: &[u8]) -> PyResult<Owned<Str>> {
        todo!()
    }

    /// Decodes a file name, as `PyUnicode_DecodeFSDefault` does.
    pub fn from_path(_bytes: &[u8]) -> PyResult<Owned<Str>> {
        todo!()
    }

    /// `errors` names a handler, such as "replace".
    pub fn decode(_bytes: &[u8], _encoding: &str, _errors: &str) -> PyResult<Owned<Str>> {
        todo!()
    }

    pub fn encode(&self, _encoding: &str, _errors: &str) -> PyResult<Owned<Bytes>> {
        todo!()
    }

    pub fn to_path(&self) -> PyResult<Owned<Bytes>> {
        todo!()
    }

    /// The cached UTF-8, which a NUL follows. A surrogate raises UnicodeEncodeError.
    pub fn as_utf8(&self) -> PyResult<&str> {
        todo!()
    }

    pub fn append_to(&self, _text: &mut Text) {
        todo!()
    }

    /// The number of code points.
    pub fn len(&self) -> usize {
        todo!()
    }

    pub fn is_empty(&self) -> bool {
        todo!()
    }

    pub fn code_point(&self, _index: usize) -> Option<u32> {
        todo!()
    }

    pub fn substring(&self, _start: usize, _end: usize) -> PyResult<Owned<Str>> {
        todo!()
    }

    pub fn is_text(&self, _text: &str) -> bool {
        todo!()
    }

    pub fn same_text(&self, _other: &Str) -> bool {
        todo!()
    }

    /// The hash of the text, cached.
    pub fn text_hash(&self) -> isize {
        todo!()
    }

    pub fn intern(_text: &str) -> PyResult<Owned<Str>> {
        todo!()
    }
    pub fn code_points(&self) -> impl Iterator<Item = u32> {
        (0..).map_while(|index| self.code_point(index))
    }
}

#[repr(C)]
pub struct Bytes {
    header: Object,
}
view!(Bytes: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_BYTES_SUBCLASS));

impl Bytes {
    pub fn new(_bytes: &[u8]) -> PyResult<Owned<Bytes>> {
        todo!()
    }

    /// The bytes, which a NUL follows.
    pub fn as_bytes(&self) -> &[u8] {
        todo!()
    }
}

/// Appends what `PyUnicode_FromFormatV` would make.
///
/// # Safety
/// The arguments are those that the format names.
pub unsafe fn write_c_format(
    _text: &mut Text,
    _format: &CStr,
    _arguments: &mut VaList,
) -> PyResult<()> {
    todo!()
}
