//! Sending to an iterator, and asynchronous iteration, for classes that have those slots.

use pyerr_runtime::abi::PySendResult;
use pyerr_runtime::prelude::*;
use pyerr_runtime::protocol::bad_result;

fn async_slots(object: &Object) -> Option<&abi::PyAsyncMethods> {
    // SAFETY: the table is NULL, or lasts as long as the class.
    unsafe { object.class().slots().tp_as_async.as_ref() }
}

fn is_async_iterator(object: &Object) -> bool {
    async_slots(object).is_some_and(|slots| slots.am_anext.is_some())
}

/// Whether the object has `__anext__`.
#[export]
fn PyAIter_Check(object: &Object) -> bool {
    is_async_iterator(object)
}

/// Python's `aiter(object)`.
#[export]
fn PyObject_GetAIter(object: &Object) -> PyResult<Owned> {
    let start = async_slots(object).and_then(|slots| slots.am_aiter).ok_or_else(|| {
        raise!(TypeError, "'{}' object is not an async iterable", Clipped(object.class(), 200))
    })?;
    // SAFETY: the slot is the class's own, and returns a new reference or fails.
    let iterator: Owned = unsafe { Owned::from_result(start(object.as_ptr())) }?;
    if !is_async_iterator(&iterator) {
        if versions::BAD_RESULTS_NAME_THE_CLASS {
            return Err(bad_result(object, "__aiter__", "an async iterator", &iterator));
        }
        let class = Clipped(iterator.class(), 100);
        return Err(raise!(
            TypeError,
            "aiter() returned not an async iterator of type '{}'",
            class
        ));
    }
    Ok(iterator)
}

/// The value of the StopIteration that is set, or `None` if no error is.
fn returned_value() -> PyResult<Owned> {
    match indicator::check() {
        Ok(()) => Ok(none()),
        Err(raised) if indicator::matches(&exc::StopIteration) => {
            raised.into_exception().attribute(name!("value"))
        }
        Err(raised) => Err(raised),
    }
}

/// Sends a value, and stores what is yielded (`PYGEN_NEXT`) or returned (`PYGEN_RETURN`), or NULL
/// with an error set (`PYGEN_ERROR`).
#[export]
fn PyIter_Send(iterator: &Object, value: &Object, result: Out<Owned>) -> PySendResult {
    if let Some(send) = async_slots(iterator).and_then(|slots| slots.am_send) {
        let mut sent = core::ptr::null_mut();
        // SAFETY: the slot is the class's own, and stores a new reference or NULL.
        unsafe {
            let status = send(iterator.as_ptr(), value.as_ptr(), &mut sent);
            result.write_optional(Owned::from_ptr(sent));
            return status;
        }
    }
    let yielded = match iterator.class().slots().tp_iternext {
        // SAFETY: the slot is the class's own, and returns a new reference or NULL.
        Some(next) if value.is_none() && iterator.is_iterator() => unsafe {
            Owned::from_ptr(next(iterator.as_ptr()))
        },
        _ => iterator.call_method(name!("send"), &[value]).ok(),
    };
    let (status, object) = match yielded.ok_or_else(returned_value) {
        Ok(yielded) => (abi::PYGEN_NEXT, Some(yielded)),
        Err(Ok(returned)) => (abi::PYGEN_RETURN, Some(returned)),
        Err(Err(Raised)) => (abi::PYGEN_ERROR, None),
    };
    result.write_optional(object);
    status
}
