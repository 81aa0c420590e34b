//! The method resolution order: C3 linearisation, unless a metaclass has its own `mro()`.

use super::layout::solid_base;
use crate::memory::TryGrow;
use crate::prelude::*;
use crate::types::TYPE_TYPE;

type Classes = Vec<Owned<Type>>;

fn collect(mut classes: impl Iterator<Item = Owned<Type>>) -> PyResult<Classes> {
    let mut collected = Vec::new();
    classes.try_for_each(|class| collected.try_push(class))?;
    Ok(collected)
}

/// An order in which each class precedes its bases, and bases keep the order they were given in.
pub(in crate::types) fn linearize(class: &Type) -> PyResult<Classes> {
    let bases = collect(class.bases())?;
    let mut orders = Vec::new();
    for (index, base) in bases.iter().enumerate() {
        if base.mro().is_none() {
            return Err(raise!(
                TypeError,
                "Cannot extend an incomplete type '{}'",
                Clipped(base, 100)
            ));
        }
        if bases[index + 1..].iter().any(|later| later.is(base)) {
            return Err(raise!(TypeError, "duplicate base class {}", base.name()?));
        }
        orders.try_push(collect(base.ancestors())?)?;
    }
    if let [only] = &orders[..] {
        return collect([class.owned()].into_iter().chain(only.iter().cloned()));
    }
    orders.try_push(bases)?;
    merge(class, &orders)
}

fn merge(class: &Type, orders: &[Classes]) -> PyResult<Classes> {
    let mut remaining = Vec::new();
    orders.iter().try_for_each(|order| remaining.try_push(&order[..]))?;
    let mut merged = collect([class.owned()].into_iter())?;
    loop {
        remaining.retain(|order| !order.is_empty());
        if remaining.is_empty() {
            return Ok(merged);
        }
        let must_wait = |class: &Type| {
            remaining.iter().any(|order| order[1..].iter().any(|later| later.is(class)))
        };
        let Some(next) =
            remaining.iter().map(|order| &order[0]).find(|head| !must_wait(head)).cloned()
        else {
            return Err(inconsistent(&remaining).map_or(Raised, |names| {
                raise!(
                    TypeError,
                    "Cannot create a consistent method resolution order (MRO) for bases {}",
                    names
                )
            }));
        };
        remaining
            .iter_mut()
            .filter(|order| order[0].is(&next))
            .for_each(|order| *order = &order[1..]);
        merged.try_push(next)?;
    }
}

/// The names of the classes that each wait for another.
fn inconsistent(remaining: &[&[Owned<Type>]]) -> PyResult<Text> {
    let mut names = Text::new();
    for (index, order) in remaining.iter().enumerate() {
        if !remaining[..index].iter().any(|earlier| earlier[0].is(&order[0])) {
            write_text!(names, "{}{}", if index == 0 { "" } else { ", " }, order[0].name()?)?;
        }
    }
    Ok(names)
}

/// What `tp_mro` should hold.
pub(in crate::types) fn resolution_order(class: &Type) -> PyResult<Owned<Tuple>> {
    let custom =
        if class.is_exactly(&TYPE_TYPE) { None } else { class.special_method(name!("mro"))? };
    let Some(custom) = custom else {
        return Tuple::from_owned(linearize(class)?.into_iter().map(Owned::into_object));
    };
    let order = custom.call(&[])?.to_tuple()?;
    if order.is_empty() {
        return Err(raise!(TypeError, "type MRO must not be empty"));
    }
    let method = || match wording::OF_3_15 {
        true => text!("{}.mro", class.fully_qualified_name()?),
        false => Str::new("mro"),
    };
    for entry in order.as_slice() {
        let Some(entry) = entry.downcast::<Type>() else {
            return Err(raise!(
                TypeError,
                "{}() returned a non-class ('{}')",
                method()?,
                entry.class()
            ));
        };
        if !solid_base(class).is_subtype_of(solid_base(entry)) {
            return Err(raise!(
                TypeError,
                "{}() returned base with unsuitable layout ('{}')",
                method()?,
                entry
            ));
        }
    }
    Ok(order)
}
