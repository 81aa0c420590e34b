//! The built-in values: constants, numbers and containers, and the protocols that reach them.

pub mod complex;
mod constants;
mod dict;
mod float;
mod hashing;
mod int;
mod iterators;
mod list;
mod literal;
mod packing;
mod positional;
mod protocols;
mod slice;
mod spelling;
mod tuple;

pub use constants::{
    ELLIPSIS, ELLIPSIS_TYPE, NONE, NONE_TYPE, NOT_IMPLEMENTED, NOT_IMPLEMENTED_TYPE, compared,
    none, not_implemented,
};
pub use dict::{DICT_TYPE, Dict, OnConflict, hash_as};
pub use float::{FLOAT_TYPE, Float};
pub use hashing::of_float as hash_of_float;
pub use int::{BOOL_TYPE, ByteOrder, FALSE, INT_TYPE, Int, TRUE, boolean};
pub use iterators::{CallIterator, Cursor};
pub use list::{LIST_TYPE, List};
pub use literal::float_repr;
pub use packing::FloatFormat;
pub use protocols::{Items, Operator};
pub use slice::{Bounds, SLICE_TYPE, Selection, Slice};
pub use tuple::{TUPLE_TYPE, Tuple};

use crate::prelude::*;
use crate::types::{Slot, check_argument_count, reject_keywords};

pub(crate) static TYPES: &[&Type] = &[
    &NONE_TYPE,
    &NOT_IMPLEMENTED_TYPE,
    &ELLIPSIS_TYPE,
    &INT_TYPE,
    &BOOL_TYPE,
    &FLOAT_TYPE,
    &complex::COMPLEX_TYPE,
    &TUPLE_TYPE,
    &LIST_TYPE,
    &DICT_TYPE,
    &SLICE_TYPE,
    &iterators::SEQUENCE_ITERATOR_TYPE,
    &iterators::TUPLE_ITERATOR_TYPE,
    &iterators::LIST_ITERATOR_TYPE,
    &iterators::CALL_ITERATOR_TYPE,
    &dict::views::KEYS_TYPE,
    &dict::views::VALUES_TYPE,
    &dict::views::ITEMS_TYPE,
    &dict::views::KEY_ITERATOR_TYPE,
    &dict::views::VALUE_ITERATOR_TYPE,
    &dict::views::ITEM_ITERATOR_TYPE,
];

/// The one optional argument of a constructor such as `float(x)`.
fn sole_argument<'a>(function: &str, arguments: &'a Tuple) -> PyResult<Option<&'a Object>> {
    check_argument_count(function, arguments.len(), 0, 1)?;
    Ok(arguments.get(0))
}

/// Rejects keywords given to `base`'s `tp_new`, unless a subclass's own `tp_init` will read them.
fn reject_unread_keywords(class: &Type, base: &Type, keywords: Option<&Dict>) -> PyResult<()> {
    if class.shares(Slot::INIT, base) { reject_keywords(base, keywords) } else { Ok(()) }
}
