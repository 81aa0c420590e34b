//! Building values from a format.

use pyerr_modules::build_value::build;
use pyerr_runtime::prelude::*;

/// Makes an object from C values: `None` for an empty format, and a tuple for several units.
#[export(note = "steals the argument of each `N`, even when it fails")]
unsafe fn Py_BuildValue(format: &CStr, arguments: Variadic) -> PyResult<Owned> {
    // SAFETY: the C caller's promise.
    unsafe { build(format, arguments) }
}

/// As `Py_BuildValue`, from a `va_list`, which it leaves unread.
#[export(note = "steals the argument of each `N`, even when it fails")]
unsafe fn Py_VaBuildValue(format: &CStr, arguments: &mut VaList) -> PyResult<Owned> {
    // SAFETY: the C caller's promise.
    unsafe { build(format, &mut arguments.clone()) }
}

/// `Py_BuildValue`, as older headers name it under `PY_SSIZE_T_CLEAN`.
#[export(note = "steals the argument of each `N`, even when it fails")]
unsafe fn _Py_BuildValue_SizeT(format: &CStr, arguments: Variadic) -> PyResult<Owned> {
    // SAFETY: the C caller's promise.
    unsafe { build(format, arguments) }
}

/// `Py_VaBuildValue`, as older headers name it under `PY_SSIZE_T_CLEAN`.
#[export(note = "steals the argument of each `N`, even when it fails")]
unsafe fn _Py_VaBuildValue_SizeT(format: &CStr, arguments: &mut VaList) -> PyResult<Owned> {
    // SAFETY: the C caller's promise.
    unsafe { build(format, &mut arguments.clone()) }
}
