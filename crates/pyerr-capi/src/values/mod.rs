//! Numbers and containers.

mod build_value;
mod complex;
mod constants;
mod coroutines;
mod dict;
mod float;
mod float_bytes;
mod int;
mod int_bytes;
mod int_digits;
mod iteration;
mod list;
mod mapping;
mod number;
mod operators;
mod sequence;
mod set;
mod slice;
mod struct_sequence;
mod tuple;

use pyerr_runtime::prelude::*;

pub(crate) use int_bytes::reject_negative;

/// The argument as a `T`, or the SystemError for a bad argument.
#[inline]
#[track_caller]
pub(crate) fn expect<T: View>(argument: Option<&Object>) -> PyResult<&T> {
    match argument.and_then(Object::downcast) {
        Some(argument) => Ok(argument),
        None => Err(indicator::bad_internal_call()),
    }
}

/// NULL usually comes from a call that failed, whose error is the one to keep.
#[inline]
pub(crate) fn required<T>(argument: Option<T>) -> PyResult<T> {
    argument.ok_or_else(|| {
        indicator::check()
            .err()
            .unwrap_or_else(|| raise!(SystemError, "null argument to internal routine"))
    })
}

/// A key that is given as UTF-8.
fn text_key(key: Option<&CStr>) -> PyResult<Owned<Str>> {
    Str::from_utf8(required(key)?.to_bytes())
}

/// Stores what a search found, or NULL, and says whether it found anything.
pub(crate) fn deliver(
    found: PyResult<Option<Owned>>,
    result: Option<Out<Owned>>,
) -> PyResult<bool> {
    let status = found.as_ref().map(Option::is_some).map_err(|_| Raised);
    if let Some(result) = result {
        result.write_optional(found.ok().flatten());
    }
    status
}
