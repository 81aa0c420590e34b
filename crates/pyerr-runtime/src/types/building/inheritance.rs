//! Which flags, sizes and slots a class takes from its ancestors.

use crate::memory;
use crate::prelude::*;
use crate::types::{OBJECT_TYPE, Slot};

const LAYOUT_FLAGS: c_ulong = abi::Py_TPFLAGS_PREHEADER
    | abi::Py_TPFLAGS_ITEMS_AT_END
    | abi::_Py_TPFLAGS_MATCH_SELF
    | abi::Py_TPFLAGS_LONG_SUBCLASS
    | abi::Py_TPFLAGS_LIST_SUBCLASS
    | abi::Py_TPFLAGS_TUPLE_SUBCLASS
    | abi::Py_TPFLAGS_BYTES_SUBCLASS
    | abi::Py_TPFLAGS_UNICODE_SUBCLASS
    | abi::Py_TPFLAGS_DICT_SUBCLASS
    | abi::Py_TPFLAGS_BASE_EXC_SUBCLASS
    | abi::Py_TPFLAGS_TYPE_SUBCLASS;
const COLLECTION_FLAGS: c_ulong = abi::Py_TPFLAGS_SEQUENCE | abi::Py_TPFLAGS_MAPPING;

pub(super) fn inherit(class: &Type, base: &Type, dict: &Dict) -> PyResult<()> {
    inherit_layout(class, base);
    let defines_equality =
        dict.get(name!("__eq__"))?.is_some() || dict.get(name!("__hash__"))?.is_some();
    for ancestor in class.ancestors().skip(1) {
        inherit_flags(class, &ancestor);
        Slot::independent().for_each(|slot| inherit_slot(class, &ancestor, slot));
        inherit_pair(class, &ancestor, [Slot::GET_ATTRIBUTE, Slot::GET_ATTRIBUTE_BY_C_NAME]);
        inherit_pair(class, &ancestor, [Slot::SET_ATTRIBUTE, Slot::SET_ATTRIBUTE_BY_C_NAME]);
        if !defines_equality {
            inherit_pair(class, &ancestor, [Slot::COMPARE, Slot::HASH]);
        }
        inherit_free(class, &ancestor);
    }
    // Only now, so that the loop never writes to a suite that belongs to the base.
    Slot::SUITES.into_iter().for_each(|suite| inherit_pair(class, base, [suite]));
    Ok(())
}

fn inherit_layout(class: &Type, base: &Type) {
    let base = *base.slots();
    class.edit(|own| {
        let is_collected = |flags| flags & abi::Py_TPFLAGS_HAVE_GC != 0;
        if is_collected(base.tp_flags)
            && !is_collected(own.tp_flags)
            && own.tp_traverse.is_none()
            && own.tp_clear.is_none()
        {
            own.tp_flags |= abi::Py_TPFLAGS_HAVE_GC;
            (own.tp_traverse, own.tp_clear) = (base.tp_traverse, base.tp_clear);
        }
        own.tp_flags |= base.tp_flags & LAYOUT_FLAGS;
        if own.tp_flags & abi::Py_TPFLAGS_DISALLOW_INSTANTIATION == 0 {
            own.tp_new = own.tp_new.or(base.tp_new);
        }
        for (size, inherited) in [
            (&mut own.tp_basicsize, base.tp_basicsize),
            (&mut own.tp_itemsize, base.tp_itemsize),
            (&mut own.tp_weaklistoffset, base.tp_weaklistoffset),
            (&mut own.tp_dictoffset, base.tp_dictoffset),
            (&mut own.tp_vectorcall_offset, base.tp_vectorcall_offset),
        ] {
            if *size == 0 {
                *size = inherited;
            }
        }
    });
}

/// A flag that describes a slot comes only with that slot.
fn inherit_flags(class: &Type, ancestor: &Type) {
    let mut wanted = 0;
    if !class.has_flag(COLLECTION_FLAGS) {
        wanted |= COLLECTION_FLAGS;
    }
    if class.slots().tp_call.is_none() {
        wanted |= abi::Py_TPFLAGS_HAVE_VECTORCALL;
    }
    if class.slots().tp_descr_get.is_none() && class.has_flag(abi::Py_TPFLAGS_IMMUTABLETYPE) {
        wanted |= abi::Py_TPFLAGS_METHOD_DESCRIPTOR;
    }
    class.add_flags(ancestor.slots().tp_flags & wanted);
}

/// A slot that the ancestor merely inherited is left for a later ancestor, which may override it.
fn inherit_slot(class: &Type, ancestor: &Type, slot: Slot) {
    if class.slot(slot).is_null() && ancestor.defines(slot) {
        class.set_slot(slot, ancestor.slot(slot));
    }
}

/// Slots that must agree with each other are inherited together or not at all.
fn inherit_pair<const N: usize>(class: &Type, ancestor: &Type, slots: [Slot; N]) {
    if slots.iter().all(|&slot| class.slot(slot).is_null()) {
        slots.into_iter().for_each(|slot| class.set_slot(slot, ancestor.slot(slot)));
    }
}

/// The blocks of collected instances start before the object, so they need their own `tp_free`.
fn inherit_free(class: &Type, ancestor: &Type) {
    let is_collected = class.has_flag(abi::Py_TPFLAGS_HAVE_GC);
    if is_collected == ancestor.has_flag(abi::Py_TPFLAGS_HAVE_GC) {
        inherit_slot(class, ancestor, Slot::FREE);
    } else if is_collected
        && class.slots().tp_free.is_none()
        && ancestor.shares(Slot::FREE, &OBJECT_TYPE)
    {
        class.edit(|slots| slots.tp_free = Some(memory::PyObject_GC_Del));
    }
}
