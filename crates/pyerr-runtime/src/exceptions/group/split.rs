//! Dividing a group in two by a condition, keeping its nesting.

use super::Group;
use crate::prelude::*;
use crate::values::TUPLE_TYPE;
use crate::{exceptions, recursion};

/// `group.split(condition)`.
pub(super) fn split(group: &Group, condition: &Object) -> PyResult<Owned<Tuple>> {
    let Parts { matching, rest } =
        Splitter { test: &test_for(condition)?, keeps_rest: true }.divide(group)?;
    Tuple::from_owned([matching.unwrap_or_else(none), rest.unwrap_or_else(none)])
}

/// `group.subgroup(condition)`.
pub(super) fn subgroup(group: &Group, condition: &Object) -> PyResult<Owned> {
    Ok(filter(group, &test_for(condition)?)?.unwrap_or_else(none))
}

/// The part of `group` that passes `test`, if any does.
pub(super) fn filter(group: &Group, test: &Test<'_>) -> PyResult<Option<Owned>> {
    Ok(Splitter { test, keeps_rest: false }.divide(group)?.matching)
}

type Test<'a> = dyn Fn(&Object) -> PyResult<bool> + 'a;

fn test_for(condition: &Object) -> PyResult<impl Fn(&Object) -> PyResult<bool>> {
    let is_class = |object: &Object| exceptions::as_class(object).is_some();
    let is_predicate = condition.is_callable() && !Type::is_instance(condition);
    let are_classes = || match condition.downcast::<Tuple>() {
        Some(tuple) => {
            tuple.is_exactly(&TUPLE_TYPE) && tuple.as_slice().iter().all(|it| is_class(it))
        }
        None => is_class(condition),
    };
    if !is_predicate && !are_classes() {
        return Err(raise!(
            TypeError,
            "expected an exception type, a tuple of exception types, or a callable (other than a class)"
        ));
    }
    Ok(move |error: &Object| {
        if is_predicate {
            condition.call(&[error])?.is_true()
        } else {
            Ok(indicator::given_matches(error, condition))
        }
    })
}

struct Parts {
    matching: Option<Owned>,
    rest: Option<Owned>,
}

struct Splitter<'a> {
    test: &'a Test<'a>,
    /// Building a part calls `derive`, so one that nobody wants must not be built.
    keeps_rest: bool,
}

impl Splitter<'_> {
    fn divide(&self, error: &Object) -> PyResult<Parts> {
        if (self.test)(error)? {
            return Ok(Parts { matching: Some(error.owned()), rest: None });
        }
        let Some(group) = error.downcast::<Group>() else {
            return Ok(Parts { matching: None, rest: self.keeps_rest.then(|| error.owned()) });
        };
        let (matching, rest) = (List::new()?, List::new()?);
        for member in group.members().as_slice() {
            let _level = recursion::enter(" in exceptiongroup_split_recursive")?;
            let parts = self.divide(member)?;
            parts.matching.map_or(Ok(()), |part| matching.push(&part))?;
            parts.rest.map_or(Ok(()), |part| rest.push(&part))?;
        }
        Ok(Parts { matching: part_of(group, &matching)?, rest: part_of(group, &rest)? })
    }
}

/// A group like `whole`, with its history and notes, but only these members.
fn part_of(whole: &Group, members: &List) -> PyResult<Option<Owned>> {
    if members.is_empty() {
        return Ok(None);
    }
    let part: Owned<Group> = whole
        .call_method(name!("derive"), &[members])?
        .downcast_into()
        .map_err(|_| raise!(TypeError, "derive must return an instance of BaseExceptionGroup"))?;
    if let Some(traceback) = whole.traceback.get() {
        part.traceback.set(traceback);
    }
    part.context.set(whole.context.get());
    part.set_cause(whole.cause.get());
    // Notes that are no sequence are someone's mistake, but this is no place to report it.
    if let Some(notes) = whole.optional_attribute(name!("__notes__"))?.filter(|it| it.is_sequence())
    {
        part.set_attribute(name!("__notes__"), Some(&*notes.to_list()?))?;
    }
    Ok(Some(part.into_object()))
}
