//! Objects, types, calls and modules.

mod attributes;
mod calls;
mod descriptors;
mod functions;
mod modules;
mod protocol;
mod types;

use pyerr_runtime::prelude::*;

/// A name or other text from C, which must be UTF-8.
fn decode(text: &CStr) -> PyResult<Owned<Str>> {
    Str::from_utf8(text.to_bytes())
}

/// The view of an argument whose kind is the caller's to get right. `place` starts the message.
fn expect<'a, T: View>(object: Option<&'a Object>, place: &str) -> PyResult<&'a T> {
    object.and_then(Object::downcast).ok_or_else(|| indicator::bad_internal_call(&place))
}

/// NULL usually comes from a call that failed, whose error is the one to keep.
fn required<T>(argument: Option<T>) -> PyResult<T> {
    argument.ok_or_else(|| {
        indicator::check()
            .err()
            .unwrap_or_else(|| raise!(SystemError, "null argument to internal routine"))
    })
}
