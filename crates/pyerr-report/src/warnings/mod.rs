//! Warnings.

use pyerr_runtime::prelude::*;

pub static TYPES: &[&Type] = &[];

pub fn warn(_category: &Type, _message: &Str) -> PyResult<()> {
    todo!()
}

pub fn create_module() -> PyResult<Owned> {
    todo!()
}
