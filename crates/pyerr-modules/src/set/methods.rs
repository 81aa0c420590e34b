//! The methods of sets and frozensets.

use pyerr_runtime::prelude::*;
use pyerr_runtime::types::GenericAlias;

use super::class::sought;
use super::{Element, FROZEN_SET_TYPE, Set};

/// So many methods at the start of the table are for `set` only.
pub(super) const MUTATING_COUNT: usize = 9;

pub(super) static ALL: [Method; 19] = [
    Method::one_argument(c"add", |this: &Set, key| this.add(Element::of(key)?).map(|()| none())),
    Method::one_argument(c"discard", |this: &Set, key| this.discard(&sought(key)?).map(|_| none())),
    Method::one_argument(c"remove", |this: &Set, key| {
        if this.discard(&sought(key)?)? { Ok(none()) } else { Err(indicator::set_key_error(key)) }
    }),
    Method::no_arguments(c"pop", Set::pop),
    Method::no_arguments(c"clear", |this: &Set| {
        this.remove_all();
        none()
    }),
    Method::positional(c"update", |this, others| apply_each(this, others, Set::update)),
    Method::positional(c"intersection_update", |this, others| {
        apply_each(this, others, Set::keep_only)
    }),
    Method::positional(c"difference_update", |this, others| {
        apply_each(this, others, Set::subtract)
    }),
    Method::one_argument(c"symmetric_difference_update", |this, other| {
        apply_each(this, &[other], Set::toggle)
    }),
    Method::no_arguments(c"copy", |this: &Set| {
        if this.is_exactly(&FROZEN_SET_TYPE) { Ok(this.owned()) } else { copy(this) }
    }),
    Method::positional(c"union", |this, others| combine(this, others, Set::union, Set::update)),
    Method::positional(c"intersection", |this, others| {
        combine(this, others, Set::intersection, Set::keep_only)
    }),
    Method::positional(c"difference", |this, others| {
        combine(this, others, Set::difference, Set::subtract)
    }),
    Method::one_argument(c"symmetric_difference", Set::symmetric_difference),
    Method::one_argument(c"issubset", |this: &Set, other| this.is_subset(other).map(boolean)),
    Method::one_argument(c"issuperset", |this: &Set, other| this.is_superset(other).map(boolean)),
    Method::one_argument(c"isdisjoint", |this: &Set, other| this.is_disjoint(other).map(boolean)),
    GenericAlias::CLASS_GETITEM,
    Method::END,
];

type Change = fn(&Set, &Object) -> PyResult<()>;

fn copy(this: &Set) -> PyResult<Owned<Set>> {
    this.of_same_kind(Some(this))
}

fn apply_each(this: &Set, others: &[&Object], change: Change) -> PyResult<Owned> {
    others.iter().try_for_each(|other| change(this, other)).map(|()| none())
}

/// Makes a new set with the first of the others, and changes that by the rest.
fn combine(
    this: &Set,
    others: &[&Object],
    start: fn(&Set, &Object) -> PyResult<Owned<Set>>,
    change: Change,
) -> PyResult<Owned<Set>> {
    let Some((first, rest)) = others.split_first() else { return copy(this) };
    let result = start(this, first)?;
    apply_each(&result, rest, change).map(|_| result)
}
