//! Raising ImportError.

use pyerr_runtime::exceptions::raise_import_error;
use pyerr_runtime::prelude::*;

fn check_and_raise(
    class: &Object,
    message: Option<&Object>,
    name: Option<&Object>,
    path: Option<&Object>,
) -> Raised {
    match (class.is_subclass(&exc::ImportError), message) {
        (Err(raised), _) => raised,
        (Ok(false), _) => raise!(TypeError, "expected a subclass of ImportError"),
        (Ok(true), None) => raise!(TypeError, "expected a message argument"),
        (Ok(true), Some(message)) => raise_import_error(class, message, name, path),
    }
}

/// Raises `ImportError(message, name=name, path=path)`. A NULL name or path is `None`.
#[export]
fn PyErr_SetImportError(
    message: Option<&Object>,
    name: Option<&Object>,
    path: Option<&Object>,
) -> Raised {
    check_and_raise(&exc::ImportError, message, name, path)
}

/// As `PyErr_SetImportError`, with a subclass of ImportError.
#[export]
fn PyErr_SetImportErrorSubclass(
    class: &Object,
    message: Option<&Object>,
    name: Option<&Object>,
    path: Option<&Object>,
) -> Raised {
    check_and_raise(class, message, name, path)
}
