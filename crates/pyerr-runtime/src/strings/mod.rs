//! `str`, `bytes`, and the codecs between them.

mod buffer;
mod byte_array;
mod bytes;
mod bytes_type;
pub mod characters;
mod code_points;
pub mod codecs;
mod combine;
mod construct;
pub mod format;
mod hash;
mod intern;
mod iterator;
mod letter_case;
pub mod literal;
mod parameters;
mod repr;
mod shared;
mod split;
mod storage;
mod str_methods;
mod str_type;
mod strided;
mod utf8;

pub use buffer::{Buffer, fill_view, release_view, request_view, with_view};
pub use byte_array::{BYTE_ARRAY_TYPE, ByteArray};
pub use bytes::Bytes;
pub use bytes_type::BYTES_TYPE;
pub use code_points::{CodePoints, Form, MAX_CODE_POINT};
pub use construct::check_code_point;
pub use format::write_c_format;
pub use hash::hash_bytes;
pub use parameters::str_argument;
pub use storage::Str;
pub use str_type::STR_TYPE;
pub use strided::{Order, Strided};

use crate::prelude::*;

pub(crate) static TYPES: &[&Type] = &[
    &STR_TYPE,
    &BYTES_TYPE,
    &BYTE_ARRAY_TYPE,
    &byte_array::BYTE_ARRAY_ITERATOR_TYPE,
    &iterator::STR_ITERATOR_TYPE,
    &iterator::ASCII_ITERATOR_TYPE,
    &iterator::BYTES_ITERATOR_TYPE,
];

/// Frees what immortal strings hold. No object may be released afterwards.
pub(crate) fn stop() {
    intern::free_table();
    shared::forget_utf8();
}
