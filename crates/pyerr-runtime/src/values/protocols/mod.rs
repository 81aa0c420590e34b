//! The number, sequence, mapping and iterator protocols, which work on any class through its slots.

mod conversion;
mod iteration;
mod mapping;
mod operators;
mod sequence;
mod slot_calls;

pub use iteration::Items;
pub use operators::Operator;

use crate::prelude::*;

/// TypeError: "'int' object", and then what is wrong with it.
#[cold]
fn unsupported(object: &Object, complaint: &str) -> Raised {
    raise!(TypeError, "'{}' object {}", Clipped(object.class(), 200), complaint)
}
