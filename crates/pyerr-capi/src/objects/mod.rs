//! Objects, types, calls and modules.

mod attributes;
mod calls;
mod capsules;
mod descriptors;
mod functions;
mod modules;
mod protocol;
mod types;
mod weak_references;

use pyerr_runtime::prelude::*;

use crate::values::{expect, required};

/// A name or other text from C, which must be UTF-8.
fn decode(text: &CStr) -> PyResult<Owned<Str>> {
    Str::from_utf8(text.to_bytes())
}
