//! Assigning to `__class__` and `__bases__`, which is allowed when no instance would change its layout.

use super::{MODULE_TYPE, Slot, building, special};
use crate::memory::TryGrow;
use crate::prelude::*;
use crate::recursion;

fn adds_nothing(class: &Type, base: &Type) -> bool {
    let shape = |class: &Type| {
        let slots = class.slots();
        let is_collected = class.has_flag(abi::Py_TPFLAGS_HAVE_GC);
        // What the library manages has a negative offset.
        let least = if versions::BASES_MAY_DIFFER_IN_PREHEADER { 0 } else { isize::MIN };
        (
            slots.tp_basicsize,
            slots.tp_itemsize,
            slots.tp_dictoffset.max(least),
            slots.tp_weaklistoffset.max(least),
            is_collected,
        )
    };
    shape(class) == shape(base)
        && (class.shares(Slot::DEALLOCATE, base) || class.has_default_deallocator())
}

/// The most basic class whose instances look just like those of `class`.
fn layout_owner(mut class: &Type) -> &Type {
    while let Some(base) = class.base().filter(|base| adds_nothing(class, base)) {
        class = base;
    }
    class
}

/// Whether two heap classes add the same `__slots__`, and nothing else, to the same base.
fn add_the_same(one: &Type, other: &Type) -> PyResult<bool> {
    let (Some(one), Some(other)) = (one.as_heap(), other.as_heap()) else { return Ok(false) };
    let Some(base) = one.base().filter(|base| other.base().is_some_and(|other| other.is(base)))
    else {
        return Ok(false);
    };
    let mut size = base.slots().tp_basicsize;
    if let (Some(names), Some(other_names)) = (one.declared_slots.get(), other.declared_slots.get())
    {
        if !names.equals(&other_names)? {
            return Ok(false);
        }
        size += size_of_val(names.as_slice()).cast_signed();
    }
    Ok(one.slots().tp_basicsize == size && other.slots().tp_basicsize == size)
}

fn check_interchangeable(old: &Type, new: &Type, attribute: &str) -> PyResult<()> {
    if !new.shares(Slot::FREE, old) {
        return Err(raise!(
            TypeError,
            "{} assignment: '{}' deallocator differs from '{}'",
            attribute,
            new,
            old
        ));
    }
    let (old_owner, new_owner) = (layout_owner(old), layout_owner(new));
    let hidden_fields = |class: &Type| {
        class.slots().tp_flags & (abi::Py_TPFLAGS_PREHEADER | abi::Py_TPFLAGS_INLINE_VALUES)
    };
    let is_lenient = versions::BASES_MAY_DIFFER_IN_PREHEADER && attribute == "__bases__";
    if (is_lenient || hidden_fields(old) == hidden_fields(new))
        && (old_owner.is(new_owner) || add_the_same(old_owner, new_owner)?)
    {
        return Ok(());
    }
    Err(raise!(
        TypeError,
        "{} assignment: '{}' object layout differs from '{}'",
        attribute,
        new,
        old
    ))
}

pub(super) fn set_class(object: &Object, class: Option<&Object>) -> PyResult<()> {
    let class = class.ok_or_else(|| raise!(TypeError, "can't delete __class__ attribute"))?;
    let new: &Type = class.downcast().ok_or_else(|| {
        raise!(TypeError, "__class__ must be set to a class, not '{}' object", class.class())
    })?;
    let both = [object.class(), new];
    if both.iter().any(|class| class.has_flag(abi::Py_TPFLAGS_IMMUTABLETYPE))
        && !both.iter().all(|class| class.is_subtype_of(&MODULE_TYPE))
    {
        return Err(raise!(
            TypeError,
            "__class__ assignment only supported for mutable types or ModuleType subclasses"
        ));
    }
    check_interchangeable(object.class(), new, "__class__")?;
    // SAFETY: an object owns a reference to its class, and the new one has the same layout.
    unsafe { Field::at((&raw mut (*object.as_ptr()).ob_type).cast()) }.set(new.owned());
    Ok(())
}

fn check_bases<'a>(class: &Type, bases: &'a Object) -> PyResult<&'a Tuple> {
    let bases: &Tuple = bases.downcast().ok_or_else(|| {
        raise!(TypeError, "can only assign tuple to {}.__bases__, not {}", class, bases.class())
    })?;
    if bases.is_empty() {
        return Err(raise!(
            TypeError,
            "can only assign non-empty tuple to {}.__bases__, not ()",
            class
        ));
    }
    for base in bases.as_slice() {
        let base: &Type = base.downcast().ok_or_else(|| {
            raise!(
                TypeError,
                "{}.__bases__ must be tuple of classes, not '{}'",
                class,
                base.class()
            )
        })?;
        if base.is_subtype_of(class)
            || core::iter::successors(base.base(), |base| base.base()).any(|base| base.is(class))
        {
            return Err(raise!(TypeError, "a __bases__ item causes an inheritance cycle"));
        }
    }
    Ok(bases)
}

/// Each class whose MRO was replaced, with the one that it had.
type Replaced = Vec<(Owned<Type>, Option<Owned<Tuple>>)>;

fn reorder_hierarchy(class: &Type, replaced: &mut Replaced) -> PyResult<()> {
    recursion::check_stack("")?;
    replaced.try_push((class.owned(), class.mro_field().get()))?;
    class.mro_field().set(building::resolution_order(class)?);
    class.subclasses()?.iter().try_for_each(|subclass| reorder_hierarchy(subclass, replaced))
}

/// Returns the old bases, for the caller to release once the class is consistent again.
fn swap_bases(
    class: &Type,
    bases: Option<Owned<Tuple>>,
    base: Option<Owned<Type>>,
) -> (Option<Owned<Tuple>>, Option<Owned<Type>>) {
    class.leave_bases();
    let old = (class.bases_field().replace(bases), class.base_field().replace(base));
    class.join_bases();
    old
}

pub(super) fn set_bases(class: &Type, bases: &Object) -> PyResult<()> {
    let bases = check_bases(class, bases)?;
    let base = building::layout_base(bases)?;
    check_interchangeable(class.base().unwrap_or(class), base, "__bases__")?;
    let (old_bases, old_base) = swap_bases(class, Some(bases.owned()), Some(base.owned()));
    let mut replaced = Replaced::new();
    if let Err(raised) = reorder_hierarchy(class, &mut replaced) {
        replaced.into_iter().rev().for_each(|(class, mro)| class.mro_field().set(mro));
        swap_bases(class, old_bases, old_base);
        return Err(raised);
    }
    replaced.iter().try_for_each(|(class, _)| special::follow_all(class))
}
