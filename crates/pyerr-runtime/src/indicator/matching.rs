//! Whether an exception is caught by a class, or by a nest of tuples of classes.

use crate::exceptions;
use crate::prelude::*;
use crate::text::keep_loop_rolled;

/// Whether an error is set that `pattern` catches.
#[inline(always)]
pub fn matches(pattern: &Object) -> bool {
    indicator::with_class(|class| class.is(pattern) || class_matches(class, pattern))
        .unwrap_or(false)
}

/// Whether `pattern` catches `given`, a class or an instance. Runs no foreign code, and cannot fail.
pub fn given_matches(given: &Object, pattern: &Object) -> bool {
    match if Exception::is_instance(given) { Some(given.class()) } else { given.downcast() } {
        Some(class) => class_matches(class, pattern),
        None => any_in_nest(pattern, &|candidate| given.is(candidate)),
    }
}

#[inline(never)]
fn class_matches(class: &Type, pattern: &Object) -> bool {
    let Some(mro) = class.mro().filter(|_| class.has_flag(abi::Py_TPFLAGS_BASE_EXC_SUBCLASS))
    else {
        return odd_class_matches(class, pattern);
    };
    // Addresses are compared first, so that a candidate is read only if it is an ancestor.
    let Some(tuple) = pattern.downcast::<Tuple>() else {
        return mro.items().iter().any(|ancestor| ancestor.holds(pattern))
            && exceptions::as_class(pattern).is_some();
    };
    for ancestor in mro.items() {
        for candidate in tuple.items() {
            keep_loop_rolled();
            if candidate.as_ptr() == ancestor.as_ptr()
                && item_of(candidate).and_then(exceptions::as_class).is_some()
            {
                return true;
            }
        }
    }
    tuple.items().iter().filter_map(item_of).any(Tuple::is_instance)
        && odd_class_matches(class, pattern)
}

/// The general rule, for nested tuples and for a class that is not ready or is no exception's.
#[cold]
#[inline(never)]
fn odd_class_matches(class: &Type, pattern: &Object) -> bool {
    let is_exception = exceptions::as_class(class).is_some();
    any_in_nest(pattern, &|candidate| {
        class.is(candidate)
            || is_exception
                && exceptions::as_class(candidate).is_some_and(|base| class.is_subtype_of(base))
    })
}

#[inline(always)]
fn item_of(item: &Field) -> Option<&Object> {
    // SAFETY: matching runs no code that could change a tuple.
    unsafe { item.peek() }
}

/// Searches without recursion, since tuples may be nested to any depth.
#[cold]
fn any_in_nest(pattern: &Object, is_match: &dyn Fn(&Object) -> bool) -> bool {
    let Some(outermost) = pattern.downcast::<Tuple>() else { return is_match(pattern) };
    let mut waiting = Vec::new();
    let mut next = Some(outermost);
    while let Some(tuple) = next.take().or_else(|| waiting.pop()) {
        for candidate in tuple.items().iter().filter_map(item_of) {
            match candidate.downcast::<Tuple>() {
                None if is_match(candidate) => return true,
                None => {}
                Some(inner) if next.is_none() => next = Some(inner),
                Some(inner) if waiting.try_reserve(1).is_ok() => waiting.push(inner),
                Some(inner) if any_in_nest(inner, is_match) => return true,
                Some(_) => {}
            }
        }
    }
    false
}
