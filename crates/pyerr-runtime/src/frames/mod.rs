//! Tracebacks, and the frames and code objects that they name.

mod code;
mod frame;
mod traceback;

pub use code::{CODE_TYPE, Code};
pub use frame::{FRAME_TYPE, Frame};
pub use traceback::{TRACEBACK_TYPE, Traceback, add_entry, add_place};

use crate::prelude::*;

pub(crate) static TYPES: &[&Type] = &[&CODE_TYPE, &FRAME_TYPE, &TRACEBACK_TYPE];

/// A line number as an attribute, where a negative one means that there is none.
fn line_or_none(line: c_int) -> PyResult<Owned> {
    if line < 0 { Ok(none()) } else { Ok(Int::new(line.into())?.into_object()) }
}
