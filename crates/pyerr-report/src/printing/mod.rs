//! Printing exceptions.

use pyerr_runtime::prelude::*;

pub static TYPES: &[&Type] = &[];

pub fn write_unraisable(_message: Option<&Str>, _culprit: Option<&Object>) {
    todo!()
}

pub fn add_sys_hooks(_sys: &Dict) -> PyResult<()> {
    Ok(())
}

pub fn create_traceback_module() -> PyResult<Owned> {
    todo!()
}
