//! `Py_BuildValue`.

use pyerr_runtime::prelude::*;

/// # Safety
/// The arguments are those that the format names.
pub unsafe fn build(_format: &CStr, _arguments: &mut VaList) -> PyResult<Owned> {
    todo!()
}
