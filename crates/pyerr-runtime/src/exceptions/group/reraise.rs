//! What a `try` statement raises once its `except*` clauses have run.

use std::collections::HashSet;

use super::{Group, split};
use crate::abi::PyObject;
use crate::prelude::*;
use crate::recursion;

/// The identities of exceptions that are not groups.
type Leaves = HashSet<*mut PyObject>;

/// Combines `outcomes`, which has an exception or `None` for each clause and for what none caught.
/// Parts of `caught` that were raised again keep their places in it, and new errors go beside that.
pub fn prepare_reraise(caught: &Exception, outcomes: &List) -> PyResult<Owned> {
    let (Some(caught), false) = (caught.downcast::<Group>(), outcomes.is_empty()) else {
        // Only one clause can have caught a lone exception.
        return Ok(outcomes.get(0).unwrap_or_else(none));
    };
    let (errors, mut reraised) = (List::new()?, Leaves::new());
    for outcome in outcomes.iter() {
        match outcome.downcast::<Exception>() {
            Some(part) if has_same_history(part, caught) => add_leaves(part, &mut reraised)?,
            Some(error) => errors.push(error)?,
            None => {}
        }
    }
    if let Some(part) = split::filter(caught, &|error| Ok(reraised.contains(&error.as_ptr())))? {
        errors.push(&part)?;
    }
    match errors.len() {
        0 | 1 => Ok(errors.get(0).unwrap_or_else(none)),
        _ => exc::BaseExceptionGroup.call(&[Str::empty(), &errors]),
    }
}

/// Splitting hands these fields on, and raising anew would have changed the traceback.
fn has_same_history(one: &Exception, other: &Exception) -> bool {
    let history =
        |it: &Exception| [&it.notes, &it.traceback, &it.cause, &it.context].map(Field::as_ptr);
    history(one) == history(other)
}

fn add_leaves(error: &Object, leaves: &mut Leaves) -> PyResult<()> {
    let Some(group) = error.downcast::<Group>() else {
        leaves.try_reserve(1).map_err(|_| indicator::no_memory())?;
        leaves.insert(error.as_ptr());
        return Ok(());
    };
    let _level = recursion::enter(" in collect_exception_group_leaf_ids")?;
    group.members().as_slice().iter().try_for_each(|member| add_leaves(member, leaves))
}
