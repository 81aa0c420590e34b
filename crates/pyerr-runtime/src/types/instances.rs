//! Traversing, clearing and freeing what heap classes add to an instance, before its C base does
//! the rest.

use core::iter::successors;
use core::ops::ControlFlow;

use super::Slot;
use super::slots::Raw;
use crate::prelude::*;
use crate::{gc, memory, weak};

/// The nearest class, from `class` up, that does not leave `slot` to `generic`.
fn native_base(class: &Type, slot: Slot, generic: *const ()) -> &Type {
    successors(Some(class), |class| class.base())
        .find(|class| class.slot(slot) != generic)
        .unwrap_or(&super::OBJECT_TYPE)
}

/// The object fields that the classes below `base` added, and the dict if one of them added that.
#[inline]
fn for_each_added_field(
    object: &Object,
    base: &Type,
    mut visit: impl FnMut(&Field, bool) -> Visit,
) -> Visit {
    let class = object.class();
    for class in successors(Some(class), |class| class.base()).take_while(|class| !class.is(base)) {
        for member in class
            .member_table()
            .filter(|member| class.as_heap().is_some() && member.0.r#type == abi::Py_T_OBJECT_EX)
        {
            // SAFETY: the class says that its instances keep a reference there.
            let field = unsafe { Field::at(object.as_ptr().byte_offset(member.0.offset).cast()) };
            visit(field, member.is_read_only())?;
        }
    }
    match object.dict_field().filter(|_| class.slots().tp_dictoffset != base.slots().tp_dictoffset)
    {
        Some(dict) => visit(dict, false),
        None => ControlFlow::Continue(()),
    }
}

#[inline]
fn clear_added_fields(object: &Object, base: &Type) {
    _ = for_each_added_field(object, base, |field, is_read_only| {
        if !is_read_only {
            field.clear();
        }
        ControlFlow::Continue(())
    });
}

pub(super) unsafe extern "C" fn traverse(
    object: &Object,
    callback: abi::visitproc,
    argument: *mut c_void,
) -> c_int {
    let Some(visitor) = callback.map(|callback| Visitor { callback, argument }) else { return 0 };
    let base = native_base(object.class(), Slot::TRAVERSE, traverse as *const ());
    let inherited = base.slots().tp_traverse;
    let visit_own = || {
        for_each_added_field(object, base, |field, _| visitor.field(field))?;
        // A heap base's own traversal visits the class.
        if inherited.is_none() || base.as_heap().is_none() {
            visitor.object(object.class())
        } else {
            ControlFlow::Continue(())
        }
    };
    visit_own().break_value().unwrap_or_else(|| {
        // SAFETY: the object is an instance of the base.

        inherited.map_or(0, |traverse| unsafe { traverse(object.as_ptr(), callback, argument) })
    })
}

pub(super) extern "C" fn clear(object: &Object) -> c_int {
    let base = native_base(object.class(), Slot::CLEAR, clear as *const ());
    clear_added_fields(object, base);
    // SAFETY: the object is an instance of the base.
    base.slots().tp_clear.map_or(0, |clear| unsafe { clear(object.as_ptr()) })
}

/// Runs the finalizers of a dead and untracked object, and says whether one brought it back.
#[cold]
unsafe fn is_resurrected(object: &Object, is_collected: bool) -> bool {
    // SAFETY: the object is whole, and an instance of a collected class has a link.
    unsafe {
        if is_collected {
            gc::track(object);
        }
        if memory::finalizer_resurrects(object) {
            return true;
        }
        if let Some(legacy_finalizer) = object.class().slots().tp_del {
            legacy_finalizer(object.as_ptr());
        }
        let is_alive = object.reference_count() != 0;
        if is_collected && !is_alive {
            gc::untrack(object);
        }
        is_alive
    }
}

impl Type {
    /// Whether `tp_dealloc` is the one that a heap class gets when it has none of its own.
    #[inline]
    pub(crate) fn has_default_deallocator(&self) -> bool {
        self.slot(Slot::DEALLOCATE) == deallocate as *const ()
    }
}

pub(super) unsafe extern "C" fn deallocate(raw: Raw) {
    // SAFETY: the slot gets a dead instance, which holds a reference to its class.
    unsafe {
        let object = &*raw.cast::<Object>();
        let slots = object.class().slots();
        let is_collected = object.class().has_flag(abi::Py_TPFLAGS_HAVE_GC);
        if is_collected {
            gc::untrack(object);
        }
        if (slots.tp_finalize.is_some() || slots.tp_del.is_some())
            && is_resurrected(object, is_collected)
        {
            return;
        }
        let base = native_base(object.class(), Slot::DEALLOCATE, deallocate as *const ());
        if base.slots().tp_weaklistoffset == 0 {
            weak::clear_references(object);
        }
        if is_collected {
            clear_added_fields(object, base);
        }
        // A heap base's own deallocator releases the class.
        let _class = if base.as_heap().is_none() {
            Owned::<Type>::from_ptr(object.class().as_ptr())
        } else {
            None
        };
        if let Some(deallocate) = base.slots().tp_dealloc {
            deallocate(raw);
        }
    }
}
