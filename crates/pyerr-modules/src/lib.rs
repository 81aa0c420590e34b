//! What extension modules need around the exception core.

pub mod build_value;
pub mod capsule;
pub mod characters;
pub mod formatting;
pub mod import;
pub mod locks;
pub mod memory_view;
pub mod parse;
pub mod set;
pub mod struct_sequence;
pub mod writer;

use pyerr_runtime::prelude::*;

pub static TYPES: &[&Type] = &[
    &capsule::CAPSULE_TYPE,
    &set::SET_TYPE,
    &set::FROZEN_SET_TYPE,
    &set::SET_ITERATOR_TYPE,
    &memory_view::MEMORY_VIEW_TYPE,
    &memory_view::LOAN_TYPE,
    &memory_view::ITERATOR_TYPE,
];

/// The types that `builtins` has a name for.
pub static BUILTINS: &[&Type] =
    &[&memory_view::MEMORY_VIEW_TYPE, &set::SET_TYPE, &set::FROZEN_SET_TYPE];
