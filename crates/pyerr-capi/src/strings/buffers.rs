//! The buffer protocol.

use pyerr_runtime::abi::{Py_buffer, Py_ssize_t};
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::{fill_view, release_view, request_view};

/// Whether the object can export a buffer.
#[export]
fn PyObject_CheckBuffer(object: &Object) -> bool {
    object.has_buffer()
}

/// Fills `view`, which holds a reference to the exporter until `PyBuffer_Release`.
#[export]
unsafe fn PyObject_GetBuffer(
    exporter: &Object,
    view: *mut Py_buffer,
    flags: c_int,
) -> PyResult<()> {
    // SAFETY: C passes a view to fill.
    unsafe { request_view(exporter, view, flags) }
}

/// Ends a view, and releases its exporter.
#[export]
unsafe fn PyBuffer_Release(view: *mut Py_buffer) {
    pyerr_runtime::fatal::forbid_null(view, "view");
    // SAFETY: C passes a view that was filled.
    unsafe { release_view(view) }
}

/// Fills `view` for a `bf_getbuffer` that exports `size` plain bytes.
#[export]
unsafe fn PyBuffer_FillInfo(
    view: *mut Py_buffer,
    exporter: Option<&Object>,
    memory: *mut c_void,
    size: Py_ssize_t,
    readonly: c_int,
    flags: c_int,
) -> PyResult<()> {
    // SAFETY: C passes a view to fill.
    unsafe { fill_view(view, exporter, (memory, size), readonly, flags) }
}
