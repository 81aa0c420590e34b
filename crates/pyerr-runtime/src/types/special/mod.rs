//! The correspondence between C slots and special methods, which runs both ways.
//!
//! A slot that is filled in C shows as a method ([`wrapping`]). A method in a class's dict fills the
//! slot with a function that looks it up and calls it ([`dispatch`]).

mod dispatch;
mod slot;
mod table;
mod wrapping;

pub use slot::Slot;
pub(super) use table::{SPECIAL_SLOTS, SpecialMethod, SpecialSlot};

use super::building::is_built_in_new;
use super::descriptors::SlotWrapper;
use crate::prelude::*;
use crate::{protocol, recursion};

/// Whether the class's slot calls a special method from a dict.
pub(super) fn dispatches(class: &Type, slot: Slot) -> bool {
    SPECIAL_SLOTS
        .iter()
        .any(|special| special.slot == slot && special.dispatcher == class.slot(slot))
}

/// Makes every slot of the class agree with the special methods along its MRO.
pub(super) fn follow_all(class: &Type) -> PyResult<()> {
    SPECIAL_SLOTS.iter().try_for_each(|special| follow(class, special))
}

pub(super) fn follow_new_class(class: &Type) -> PyResult<()> {
    // The slots of a lone built-in base are right as inherited, and checking them would make its dicts.
    if class.bases().nth(1).is_some() || class.base().is_some_and(|base| !base.is_builtin()) {
        return follow_all(class);
    }
    class.dict()?.iter().try_for_each(|(name, _)| {
        name.downcast().map_or(Ok(()), |name| follow_assignment(class, name))
    })
}

/// Updates the slots that `name` stands for, if any, here and in each subclass that inherits it.
pub(super) fn follow_assignment(class: &Type, name: &Str) -> PyResult<()> {
    let mut affected = SPECIAL_SLOTS
        .iter()
        .filter(|special| special.methods.iter().any(|method| method.name.same_text(name)))
        .peekable();
    if affected.peek().is_none() {
        return Ok(());
    }
    affected.try_for_each(|special| follow(class, special))?;
    recursion::check_stack("")?;
    for subclass in class.subclasses()? {
        if subclass.dict()?.get(name)?.is_none() {
            follow_assignment(&subclass, name)?;
        }
    }
    Ok(())
}

/// The C function that does just what `attribute` would as `method`, if there is one.
fn equivalent_function(
    class: &Type,
    slot: Slot,
    method: &SpecialMethod,
    attribute: &Object,
) -> Option<*const ()> {
    if slot == Slot::HASH && attribute.is_none() {
        return Some(protocol::PyObject_HashNotImplemented as *const ());
    }
    if slot == Slot::NEW && is_built_in_new(attribute) {
        return Some(class.slot(slot));
    }
    let wrapper = attribute.downcast::<SlotWrapper>()?;
    let owner = wrapper.owner();
    let applies = wrapper.method().name.same_text(method.name) && class.is_subtype_of(&owner);
    // One name can stand for slots of different signatures, as `__add__` does for numbers and
    // sequences.
    applies.then(|| {
        if wrapper.method().shape == method.shape { wrapper.function() } else { owner.slot(slot) }
    })
}

/// Fills a slot with the one C function that all its methods stand for, or else with its dispatcher.
fn follow(class: &Type, special: &SpecialSlot) -> PyResult<()> {
    let mut chosen = None;
    for method in special.methods {
        let Some(attribute) = class.lookup(method.name)? else { continue };
        let function = equivalent_function(class, special.slot, method, &attribute);
        chosen = function
            .filter(|&function| chosen.is_none_or(|chosen| chosen == function))
            .or(Some(special.dispatcher));
    }
    class.set_slot(special.slot, chosen.unwrap_or(core::ptr::null()));
    match special.slot {
        Slot::CALL if chosen == Some(special.dispatcher) => {
            class.remove_flags(abi::Py_TPFLAGS_HAVE_VECTORCALL)
        }
        Slot::GET_ATTRIBUTE => class.edit(|slots| slots.tp_getattr = None),
        Slot::SET_ATTRIBUTE => class.edit(|slots| slots.tp_setattr = None),
        _ => {}
    }
    Ok(())
}
