//! Setting an error from a class and a value: deferred where nobody could tell, else built at once.

use core::hint::cold_path;
use core::mem::MaybeUninit;

use super::deferred::{Deferred, Payload};
use super::{chaining, is_set_on, restore};
use crate::exceptions::{self, lazy};
use crate::prelude::*;
use crate::thread::{self, ThreadState};

/// Whether an error can be deferred just now. Replacing another may run a deallocator, which
/// libpython does before it builds the new instance, so that is left to [`set_object`].
#[inline(always)]
fn can_defer(state: &ThreadState) -> bool {
    !(is_set_on(state) | state.is_eager.get())
}

/// Runs `store` and defers the error, if the indicator, the class and what is stored all allow it.
#[inline(always)]
fn defer(
    class: Option<&Type>,
    payload: Payload,
    store: impl FnOnce(&Deferred) -> bool,
) -> Option<Raised> {
    if let Some(class) = class
        && let state = thread::current()
        && can_defer(state)
        && store(&state.deferred)
    {
        return Some(state.deferred.set(state, class, payload));
    }
    cold_path();
    None
}

/// # Safety
/// `message` is a terminated string.
#[inline(always)]
pub unsafe fn set_c_string(class: &Object, message: *const c_char) -> Raised {
    // SAFETY: the caller's promise.
    unsafe {
        let store = |deferred: &Deferred| deferred.store_ascii(message);
        defer(lazy::plain_builtin(class), Payload::AsciiMessage, store)
            .unwrap_or_else(|| set_c_string_of_any_class(class, message))
    }
}

/// Kept apart, so that the path of the plain built-in classes needs no stack frame.
#[inline(never)]
unsafe fn set_c_string_of_any_class(class: &Object, message: *const c_char) -> Raised {
    // SAFETY: the caller knows that the message is terminated.
    unsafe {
        let store = |deferred: &Deferred| deferred.store_ascii(message);
        defer(lazy::class_for_message(class), Payload::AsciiMessage, store)
            .unwrap_or_else(|| set_any_c_string(class, message))
    }
}

#[inline(never)]
unsafe fn set_any_c_string(class: &Object, message: *const c_char) -> Raised {
    // SAFETY: the caller knows that the message is terminated.
    let bytes = unsafe { CStr::from_ptr(message) }.to_bytes();
    match str::from_utf8(bytes) {
        Ok(message) => set_str(class, message),
        Err(_) => set_made(class, Str::from_utf8(bytes)),
    }
}

/// Defers an error whose message `write` puts straight in the indicator, unless it gives up.
///
/// # Safety
/// `write` fills as many bytes as it says, with ASCII, and does not touch the indicator.
#[inline(always)]
pub unsafe fn set_written_lazily(
    class: &Object,
    write: impl FnOnce(&mut [MaybeUninit<u8>]) -> Option<usize>,
) -> Option<Raised> {
    // SAFETY: the caller's promise.
    defer(lazy::class_for_message(class), Payload::AsciiMessage, |deferred| unsafe {
        deferred.store_written(write)
    })
}

pub fn set_str(class: &Object, message: &str) -> Raised {
    set_text_bytes(class, message.as_bytes())
}

#[inline]
pub fn set_text(class: &Object, message: &Text) -> Raised {
    message.bytes().map_or(Raised, |bytes| set_text_bytes(class, bytes))
}

#[inline]
fn set_text_bytes(class: &Object, message: &[u8]) -> Raised {
    defer(lazy::class_for_message(class), Payload::Message, |deferred| deferred.store_text(message))
        .unwrap_or_else(|| set_made(class, Str::from_text_bytes(message)))
}

#[inline(never)]
fn set_made(class: &Object, message: PyResult<Owned<Str>>) -> Raised {
    message.map_or(Raised, |message| set_object(class, Some(&message)))
}

#[inline(always)]
pub fn set_none(class: &Object) -> Raised {
    defer(lazy::builtin_for_message(class), Payload::Nothing, |_| true)
        .unwrap_or_else(|| set_any_object(class, None))
}

/// Defers an OSError if it can. `class` is the one that `errno` picks, and `lazy::build` can build it.
#[inline(always)]
pub fn set_errno_lazily(class: &Type, errno: c_int, filename: Option<&[u8]>) -> Option<Raised> {
    let payload = if filename.is_some() { Payload::ErrnoAndFilename } else { Payload::Errno };
    defer(Some(class), payload, |deferred| {
        deferred.store_errno(errno);
        filename.is_none_or(|filename| deferred.store_text(filename))
    })
}

/// Python's `raise class(value)`, where a tuple is the arguments and an instance is raised as it is.
#[inline(always)]
pub fn set_object(class: &Object, value: Option<&Object>) -> Raised {
    value
        .filter(|value| is_one_argument(value))
        .and_then(|value| defer_value(lazy::plain_builtin(class), value))
        .unwrap_or_else(|| set_any_object(class, value))
}

#[inline(always)]
fn is_one_argument(value: &Object) -> bool {
    !value.is_none()
        && !value
            .class()
            .has_flag(abi::Py_TPFLAGS_TUPLE_SUBCLASS | abi::Py_TPFLAGS_BASE_EXC_SUBCLASS)
}

#[inline(always)]
fn defer_value(class: Option<&Type>, value: &Object) -> Option<Raised> {
    defer(class, Payload::Value, |deferred| {
        deferred.store_value(value);
        true
    })
}

#[inline(never)]
fn set_any_object(class: &Object, value: Option<&Object>) -> Raised {
    let deferred = match value {
        Some(value) if is_one_argument(value) => defer_value(lazy::class_for_value(class), value),
        Some(value) if !value.is_none() => None,
        _ => defer(lazy::class_for_message(class), Payload::Nothing, |_| true),
    };
    deferred.unwrap_or_else(|| set_object_eagerly(class, value))
}

#[inline(never)]
fn set_object_eagerly(class: &Object, value: Option<&Object>) -> Raised {
    if exceptions::as_class(class).is_none() {
        return raise!(
            SystemError,
            "_PyErr_SetObject: exception {} is not a BaseException subclass",
            ReprOf(class)
        );
    }
    match value.map_or(Ok(None), |value| as_instance_of(class, value)) {
        Ok(Some(instance)) => return set_instance(instance.owned()),
        Ok(None) => {}
        Err(raised) => return raised,
    }
    // The error that is being replaced may hold the last references to these.
    let (class, value) = (class.owned(), value.map(Object::owned));
    indicator::clear();
    match instantiate(&class, value.as_deref()) {
        Ok(instance) => set_instance(instance),
        Err(raised) => note_failed_normalization(raised, &class, value.as_deref()),
    }
}

/// `value`, if it needs no wrapping to be raised as a `class`.
pub(super) fn as_instance_of<'a>(
    class: &Object,
    value: &'a Object,
) -> PyResult<Option<&'a Exception>> {
    let Some(exception) = value.downcast::<Exception>() else { return Ok(None) };
    Ok(value.class().is_subclass(class)?.then_some(exception))
}

/// Calls `class` with `value` as its arguments.
pub(super) fn instantiate(class: &Object, value: Option<&Object>) -> PyResult<Owned<Exception>> {
    let instance = match value.filter(|value| !value.is_none()) {
        None => class.call(&[]),
        Some(value) => match value.downcast::<Tuple>() {
            Some(arguments) => class.call_with(arguments, None),
            None => class.call(&[value]),
        },
    }?;
    instance.downcast_into().map_err(|other| {
        raise!(
            TypeError,
            "calling {} should have returned an instance of BaseException, not {}",
            ReprOf(class),
            other.class()
        )
    })
}

#[cold]
fn note_failed_normalization(raised: Raised, class: &Object, value: Option<&Object>) -> Raised {
    let failure = raised.into_exception();
    let name = exceptions::as_class(class).map_or(c"", Type::c_name);
    let arguments =
        value.map_or(Ok(name!("<NULL>").owned()), Object::repr).unwrap_or_else(|raised| {
            raised.ignore();
            name!("<unknown>").owned()
        });
    let note = text!("Normalization failed: type={} args={}", name, arguments);
    // The failure matters more than its note.
    _ = note.and_then(|note| failure.add_note(&note));
    super::reraise(failure)
}

/// Python's `raise instance`: the exception being handled becomes its context.
#[inline]
pub fn set_instance(instance: Owned<Exception>) -> Raised {
    chaining::link_to_handled(&instance);
    restore(Some(instance.into_object()));
    Raised
}

/// `KeyError(key)`, whatever the key: a tuple is not unpacked, nor an exception raised as it is.
pub fn set_key_error(key: &Object) -> Raised {
    if let Some(raised) = defer_value(Some(&exc::KeyError), key) {
        return raised;
    }
    if !versions::EXCEPTION_CLASSES_ARE_LEAN {
        return Tuple::new(&[key]).map_or(Raised, |key| set_object(&exc::KeyError, Some(&key)));
    }
    let key = key.owned();
    indicator::clear();
    // A real call, which fails if a deallocator has just set another error.
    exc::KeyError
        .as_object()
        .call(&[&key])
        .map_or(Raised, |error| set_object(&exc::KeyError, Some(&error)))
}
