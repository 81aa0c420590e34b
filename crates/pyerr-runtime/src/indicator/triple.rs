//! An error as the older API passes it: class, value and traceback, not always yet consistent.

use super::raising::{as_instance_of, instantiate};
use crate::prelude::*;
use crate::types::TYPE_TYPE;
use crate::{exceptions, fatal};

/// How often building the error that a failed build raised may fail in turn.
const MOST_ATTEMPTS: usize = 32;

#[derive(Default)]
pub struct Triple {
    pub class: Option<Owned>,
    pub value: Option<Owned>,
    pub traceback: Option<Owned>,
}

impl Triple {
    #[inline]
    pub fn of(error: Option<Owned>) -> Self {
        Self {
            class: error.as_ref().map(|error| error.class().owned_object()),
            traceback: error
                .as_ref()
                .and_then(|error| error.downcast::<Exception>()?.traceback.get()),
            value: error,
        }
    }
}

/// Sets the error that a triple describes, with no chaining. No class clears the indicator.
#[inline]
pub fn restore_triple(Triple { class, value, traceback }: Triple) {
    let Some(class) = class else {
        // libpython leaves these alone, so a caller may go on to release them.
        core::mem::forget((value, traceback));
        return indicator::restore(None);
    };
    let instance = match value.map(Owned::downcast_into::<Exception>) {
        Some(Ok(instance)) if instance.class().is(&class) => Ok(instance),
        other => instantiate(
            &class,
            other.map(|value| value.map_or_else(|value| value, Owned::into_object)).as_deref(),
        ),
    };
    let Ok(instance) = instance else { return };
    if !versions::RESTORING_KEEPS_THE_TRACEBACK {
        match &traceback {
            None => instance.traceback.clear(),
            Some(given) if given.is_none() || crate::frames::Traceback::is_instance(given) => {}
            Some(_) => {
                _ = raise!(TypeError, "traceback must be a Traceback or None");
                return;
            }
        }
    }
    if traceback.as_deref().is_none_or(|traceback| instance.set_traceback(Some(traceback)).is_ok())
    {
        _ = indicator::reraise(instance);
    }
}

/// Makes the value an instance and the class that instance's own. A failure takes the error's place.
#[inline]
pub fn normalize(class: &Field, value: &Field, traceback: &Field) {
    // SAFETY: nothing runs while the value is examined.
    let own_class = unsafe { value.peek() }.map(Object::class);
    // Another metaclass is asked even about the class itself.
    if !own_class.is_some_and(|own| class.holds(own) && own.is_exactly(&TYPE_TYPE)) {
        normalize_slowly(class, value, traceback);
    }
}

fn normalize_slowly(class: &Field, value: &Field, traceback: &Field) {
    for attempt in 1..=MOST_ATTEMPTS + 2 {
        if try_to_normalize(class, value).is_ok() {
            return;
        }
        // These go while the failure is still set, where a deallocator can see or replace it.
        class.clear();
        value.clear();
        if attempt == MOST_ATTEMPTS {
            _ = raise!(
                RecursionError,
                "maximum recursion depth exceeded while normalizing an exception"
            );
        }
        let failure = Triple::of(indicator::take());
        class.set(failure.class);
        value.set(failure.value);
        if failure.traceback.is_some() {
            traceback.set(failure.traceback);
        }
    }
    fatal::misuse(
        "PyErr_NormalizeException",
        format_args!("every attempt to build the exception raised another"),
    )
}

fn try_to_normalize(class_field: &Field, value_field: &Field) -> PyResult<()> {
    let Some(class) = class_field.get() else { return Ok(()) };
    let value = value_field.get().unwrap_or_else(none);
    if exceptions::as_class(&class).is_none() {
        value_field.set(value);
    } else if as_instance_of(&class, &value)?.is_some() {
        class_field.set(value.class().owned_object());
    } else {
        value_field.set(instantiate(&class, Some(&value))?.into_object());
    }
    Ok(())
}
