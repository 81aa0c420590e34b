//! Setting an error from a class and a value: deferred where nobody could tell, else built at once.

use super::deferred::Payload;
use super::{chaining, clear_on, is_set_on, restore};
use crate::exceptions::{self, lazy};
use crate::prelude::*;
use crate::thread::{self, ThreadState};

/// Whether an error can be deferred just now. Replacing another may run a deallocator, which
/// libpython does before it builds the new instance, so that is left to [`set_object`].
#[inline(always)]
fn can_defer(state: &ThreadState) -> bool {
    !(is_set_on(state) | state.is_eager.get())
}

/// # Safety
/// `message` is a terminated string.
#[inline(always)]
pub unsafe fn set_c_string(class: &Object, message: *const c_char) -> Raised {
    let state = thread::current();
    // SAFETY: the caller's promise.
    unsafe {
        if can_defer(state)
            && let Some(class) = lazy::class_for_message(class)
            && state.deferred.store_ascii(message)
        {
            return state.deferred.set(state, class, Payload::Message);
        }
        set_c_string_slowly(class, message)
    }
}

#[inline(never)]
unsafe fn set_c_string_slowly(class: &Object, message: *const c_char) -> Raised {
    // SAFETY: the caller knows that the message is terminated.
    let bytes = unsafe { CStr::from_ptr(message) }.to_bytes();
    match str::from_utf8(bytes) {
        Ok(message) => set_str(class, message),
        Err(_) => set_made(class, Str::from_utf8(bytes)),
    }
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
    let state = thread::current();
    if can_defer(state)
        && let Some(class) = lazy::class_for_message(class)
        && state.deferred.store_text(message)
    {
        return state.deferred.set(state, class, Payload::Message);
    }
    set_made(class, Str::from_text_bytes(message))
}

#[inline(never)]
fn set_made(class: &Object, message: PyResult<Owned<Str>>) -> Raised {
    message.map_or(Raised, |message| set_object(class, Some(&message)))
}

#[inline(always)]
pub fn set_none(class: &Object) -> Raised {
    set_without_arguments(class, None)
}

/// `value` is NULL or `None`, which differ only in the note about a constructor's failure.
#[inline(always)]
fn set_without_arguments(class: &Object, value: Option<&Object>) -> Raised {
    let state = thread::current();
    if can_defer(state)
        && let Some(class) = lazy::class_for_nothing(class)
    {
        return state.deferred.set(state, class, Payload::Nothing);
    }
    set_object_eagerly(class, value)
}

/// Defers an OSError if it can. `class` is the one that `errno` picks, and `lazy::build` can build it.
#[inline]
pub fn set_errno_lazily(class: &Type, errno: c_int, filename: Option<&[u8]>) -> Option<Raised> {
    let state = thread::current();
    let deferred = &state.deferred;
    (can_defer(state) && filename.is_none_or(|filename| deferred.store_text(filename))).then(|| {
        deferred.store_errno(errno);
        deferred.set(
            state,
            class,
            if filename.is_some() { Payload::ErrnoAndFilename } else { Payload::Errno },
        )
    })
}

/// Python's `raise class(value)`, where a tuple is the arguments and an instance is raised as it is.
#[inline(always)]
pub fn set_object(class: &Object, value: Option<&Object>) -> Raised {
    let Some(value) = value.filter(|value| !value.is_none()) else {
        return set_without_arguments(class, value);
    };
    let state = thread::current();
    if can_defer(state)
        && !value
            .class()
            .has_flag(abi::Py_TPFLAGS_TUPLE_SUBCLASS | abi::Py_TPFLAGS_BASE_EXC_SUBCLASS)
        && let Some(class) = lazy::class_for_value(class)
    {
        state.deferred.store_value(value);
        return state.deferred.set(state, class, Payload::Value);
    }
    set_object_eagerly(class, Some(value))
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
    clear_on(thread::current());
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
    Ok((value.class().is(class) || value.class().is_subclass(class)?).then_some(exception))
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
    let state = thread::current();
    if can_defer(state) {
        state.deferred.store_value(key);
        return state.deferred.set(state, &exc::KeyError, Payload::Value);
    }
    let key = key.owned();
    clear_on(state);
    lazy::build(&exc::KeyError, lazy::Arguments::Value(key)).map_or(Raised, set_instance)
}
