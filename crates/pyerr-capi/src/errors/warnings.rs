//! Issuing warnings. No Python frame is ever running, so every stack level leads to `<sys>`, line 0.

use pyerr_report::warnings::{Place, Warning};
use pyerr_runtime::prelude::*;
use pyerr_runtime::strings::format::str_from_c_format;

fn warning<'a>(category: Option<&'a Object>, message: &'a Object) -> Warning<'a> {
    Warning { category: category.unwrap_or(&exc::RuntimeWarning), message, source: None }
}

fn issue_at(
    warning: Warning<'_>,
    filename: &CStr,
    line: c_int,
    module: Option<&CStr>,
    registry: Option<&Object>,
) -> PyResult<()> {
    let filename = Str::from_path(filename.to_bytes())?;
    let module = module
        .map(|module| Str::from_utf8(module.to_bytes()).map(Owned::into_object))
        .transpose()?;
    warning.issue_at(Place { filename: &filename, line, module: module.as_deref(), registry })
}

/// Issues a warning of `category`, or RuntimeWarning if that is NULL. Fails if a filter makes it an error.
#[export]
fn PyErr_WarnEx(
    category: Option<&Object>,
    message: &CStr,
    _stack_level: abi::Py_ssize_t,
) -> PyResult<()> {
    warning(category, &*Str::from_utf8(message.to_bytes())?).issue()
}

/// As `PyErr_WarnEx`, with a message made as by `PyUnicode_FromFormat`.
#[export]
unsafe fn PyErr_WarnFormat(
    category: Option<&Object>,
    _stack_level: abi::Py_ssize_t,
    format: &CStr,
    arguments: Variadic,
) -> PyResult<()> {
    // SAFETY: the caller passes what the format names.
    let message = unsafe { str_from_c_format(format, arguments) }?;
    warning(category, &message).issue()
}

/// As `PyErr_WarnFormat`, for a ResourceWarning about `source`, which may be NULL.
#[export]
unsafe fn PyErr_ResourceWarning(
    source: Option<&Object>,
    _stack_level: abi::Py_ssize_t,
    format: &CStr,
    arguments: Variadic,
) -> PyResult<()> {
    // SAFETY: the caller passes what the format names.
    let message = unsafe { str_from_c_format(format, arguments) }?;
    Warning { category: &exc::ResourceWarning, message: &message, source }.issue()
}

/// Issues a warning from a given place. `module` defaults to the file's name without ".py", and
/// `registry`, a dict or NULL, remembers what was shown. `message` may be a Warning instance.
#[export]
fn PyErr_WarnExplicitObject(
    category: Option<&Object>,
    message: &Object,
    filename: &Object,
    line: c_int,
    module: Option<&Object>,
    registry: Option<&Object>,
) -> PyResult<()> {
    warning(category, message).issue_at(Place { filename, line, module, registry })
}

/// As `PyErr_WarnExplicitObject`, with C strings.
#[export]
fn PyErr_WarnExplicit(
    category: Option<&Object>,
    message: &CStr,
    filename: &CStr,
    line: c_int,
    module: Option<&CStr>,
    registry: Option<&Object>,
) -> PyResult<()> {
    issue_at(
        warning(category, &*Str::from_utf8(message.to_bytes())?),
        filename,
        line,
        module,
        registry,
    )
}

/// As `PyErr_WarnExplicit`, with a message made as by `PyUnicode_FromFormat`.
#[export]
unsafe fn PyErr_WarnExplicitFormat(
    category: Option<&Object>,
    filename: &CStr,
    line: c_int,
    module: Option<&CStr>,
    registry: Option<&Object>,
    format: &CStr,
    arguments: Variadic,
) -> PyResult<()> {
    // SAFETY: the caller passes what the format names.
    let message = unsafe { str_from_c_format(format, arguments) }?;
    issue_at(warning(category, &message), filename, line, module, registry)
}
