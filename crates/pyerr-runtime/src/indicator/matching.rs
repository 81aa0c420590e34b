//! Whether an exception is caught by a class, or by a nest of tuples of classes.

use crate::exceptions;
use crate::prelude::*;

/// Whether an error is set that `pattern` catches.
#[inline(always)]
pub fn matches(pattern: &Object) -> bool {
    indicator::with_class(|class| class.is(pattern) || given_matches(class, pattern))
        .unwrap_or(false)
}

/// Whether `pattern` catches `given`, a class or an instance. Runs no foreign code, and cannot fail.
#[inline(never)]
pub fn given_matches(given: &Object, pattern: &Object) -> bool {
    let given = if Exception::is_instance(given) { given.class() } else { given };
    let class = exceptions::as_class(given);
    let is_caught_by = |candidate: &Object| {
        given.is(candidate)
            || class
                .zip(exceptions::as_class(candidate))
                .is_some_and(|(class, base)| class.is_subtype_of(base))
    };
    let Some(tuple) = pattern.downcast::<Tuple>() else { return is_caught_by(pattern) };
    let mut has_nest = false;
    for candidate in tuple.items().iter().filter_map(item_of) {
        if Tuple::is_instance(candidate) {
            has_nest = true;
        } else if is_caught_by(candidate) {
            return true;
        }
    }
    has_nest && any_in_nest(tuple, &is_caught_by)
}

#[inline(always)]
fn item_of(item: &Field) -> Option<&Object> {
    // SAFETY: matching runs no code that could change a tuple.
    unsafe { item.peek() }
}

/// Searches without recursion, since tuples may be nested to any depth.
#[cold]
fn any_in_nest(outermost: &Tuple, is_match: &dyn Fn(&Object) -> bool) -> bool {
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
