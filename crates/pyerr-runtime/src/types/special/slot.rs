//! Naming a slot as a value, so that slots can be read, written and compared in loops.

use core::mem::offset_of;
use core::ptr;

use crate::abi::PyHeapTypeObject;
use crate::prelude::*;

/// A pointer field of a class or of one of its suites, by where a heap type has it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Slot(pub(super) usize);

/// `slot!(tp_repr)`, or `slot!(as_number.nb_add)`.
macro_rules! slot {
    ($suite:ident . $field:ident) => {
        Slot(core::mem::offset_of!(abi::PyHeapTypeObject, $suite.$field))
    };
    ($field:ident) => {
        slot!(ht_type.$field)
    };
}
pub(super) use slot;

/// Each suite's place in a heap type, last first, and the field that points to it.
const SUITE_PLACES: [(usize, Slot); 5] = [
    (offset_of!(PyHeapTypeObject, as_buffer), slot!(tp_as_buffer)),
    (offset_of!(PyHeapTypeObject, as_sequence), slot!(tp_as_sequence)),
    (offset_of!(PyHeapTypeObject, as_mapping), slot!(tp_as_mapping)),
    (offset_of!(PyHeapTypeObject, as_number), slot!(tp_as_number)),
    (offset_of!(PyHeapTypeObject, as_async), slot!(tp_as_async)),
];

macro_rules! slot_numbers {
    ($number:ident; $($suite:ident { $($constant:ident $field:ident,)* })*) => {
        match versions::type_slot($number) {
            $($(abi::$constant => Some(slot!($suite.$field)),)*)*
            _ => None,
        }
    };
}

impl Slot {
    pub const ALLOCATE: Self = slot!(tp_alloc);
    pub const CALL: Self = slot!(tp_call);
    pub const CLEAR: Self = slot!(tp_clear);
    pub const COMPARE: Self = slot!(tp_richcompare);
    pub const DEALLOCATE: Self = slot!(tp_dealloc);
    pub const FREE: Self = slot!(tp_free);
    pub const GET_ATTRIBUTE: Self = slot!(tp_getattro);
    pub const GET_ATTRIBUTE_BY_C_NAME: Self = slot!(tp_getattr);
    pub const HASH: Self = slot!(tp_hash);
    pub const INIT: Self = slot!(tp_init);
    pub const STR: Self = slot!(tp_str);
    pub const NEW: Self = slot!(tp_new);
    pub const SET_ATTRIBUTE: Self = slot!(tp_setattro);
    pub const SET_ATTRIBUTE_BY_C_NAME: Self = slot!(tp_setattr);
    pub const TRAVERSE: Self = slot!(tp_traverse);
    pub const SUITES: [Self; 5] = [
        slot!(tp_as_async),
        slot!(tp_as_number),
        slot!(tp_as_mapping),
        slot!(tp_as_sequence),
        slot!(tp_as_buffer),
    ];

    /// The slots that are inherited one by one: these, and all that are in suites.
    pub(in crate::types) fn independent() -> impl Iterator<Item = Self> {
        let in_suites =
            offset_of!(PyHeapTypeObject, as_async)..offset_of!(PyHeapTypeObject, ht_name);
        [
            Self::ALLOCATE,
            Self::CALL,
            Self::DEALLOCATE,
            Self::INIT,
            slot!(tp_repr),
            slot!(tp_str),
            slot!(tp_iter),
            slot!(tp_iternext),
            slot!(tp_descr_get),
            slot!(tp_descr_set),
            slot!(tp_is_gc),
            slot!(tp_finalize),
        ]
        .into_iter()
        .chain(in_suites.step_by(size_of::<usize>()).map(Self))
    }

    /// The slot that a `PyType_Slot` means by `number`. `Py_tp_token` is not one.
    pub fn numbered(number: c_int) -> Option<Self> {
        slot_numbers! { number;
            ht_type {
                Py_tp_alloc tp_alloc, Py_tp_base tp_base, Py_tp_bases tp_bases, Py_tp_call tp_call,
                Py_tp_clear tp_clear, Py_tp_dealloc tp_dealloc, Py_tp_del tp_del,
                Py_tp_descr_get tp_descr_get, Py_tp_descr_set tp_descr_set, Py_tp_doc tp_doc,
                Py_tp_finalize tp_finalize, Py_tp_free tp_free, Py_tp_getattr tp_getattr,
                Py_tp_getattro tp_getattro, Py_tp_getset tp_getset, Py_tp_hash tp_hash,
                Py_tp_init tp_init, Py_tp_is_gc tp_is_gc, Py_tp_iter tp_iter,
                Py_tp_iternext tp_iternext, Py_tp_members tp_members, Py_tp_methods tp_methods,
                Py_tp_new tp_new, Py_tp_repr tp_repr, Py_tp_richcompare tp_richcompare,
                Py_tp_setattr tp_setattr, Py_tp_setattro tp_setattro, Py_tp_str tp_str,
                Py_tp_traverse tp_traverse, Py_tp_vectorcall tp_vectorcall,
            }
            as_async {
                Py_am_aiter am_aiter, Py_am_anext am_anext, Py_am_await am_await,
                Py_am_send am_send,
            }
            as_number {
                Py_nb_absolute nb_absolute, Py_nb_add nb_add, Py_nb_and nb_and, Py_nb_bool nb_bool,
                Py_nb_divmod nb_divmod, Py_nb_float nb_float, Py_nb_floor_divide nb_floor_divide,
                Py_nb_index nb_index, Py_nb_inplace_add nb_inplace_add,
                Py_nb_inplace_and nb_inplace_and,
                Py_nb_inplace_floor_divide nb_inplace_floor_divide,
                Py_nb_inplace_lshift nb_inplace_lshift,
                Py_nb_inplace_matrix_multiply nb_inplace_matrix_multiply,
                Py_nb_inplace_multiply nb_inplace_multiply, Py_nb_inplace_or nb_inplace_or,
                Py_nb_inplace_power nb_inplace_power, Py_nb_inplace_remainder nb_inplace_remainder,
                Py_nb_inplace_rshift nb_inplace_rshift, Py_nb_inplace_subtract nb_inplace_subtract,
                Py_nb_inplace_true_divide nb_inplace_true_divide, Py_nb_inplace_xor nb_inplace_xor,
                Py_nb_int nb_int, Py_nb_invert nb_invert, Py_nb_lshift nb_lshift,
                Py_nb_matrix_multiply nb_matrix_multiply, Py_nb_multiply nb_multiply,
                Py_nb_negative nb_negative, Py_nb_or nb_or, Py_nb_positive nb_positive,
                Py_nb_power nb_power, Py_nb_remainder nb_remainder, Py_nb_rshift nb_rshift,
                Py_nb_subtract nb_subtract, Py_nb_true_divide nb_true_divide, Py_nb_xor nb_xor,
            }
            as_mapping {
                Py_mp_ass_subscript mp_ass_subscript, Py_mp_length mp_length,
                Py_mp_subscript mp_subscript,
            }
            as_sequence {
                Py_sq_ass_item sq_ass_item, Py_sq_concat sq_concat, Py_sq_contains sq_contains,
                Py_sq_inplace_concat sq_inplace_concat, Py_sq_inplace_repeat sq_inplace_repeat,
                Py_sq_item sq_item, Py_sq_length sq_length, Py_sq_repeat sq_repeat,
            }
            as_buffer {
                Py_bf_getbuffer bf_getbuffer, Py_bf_releasebuffer bf_releasebuffer,
            }
        }
    }
}

impl Type {
    /// `None` if the slot is in a suite that the class lacks.
    #[inline]
    fn slot_address(&self, slot: Slot) -> Option<*mut *const ()> {
        let (start, offset) = match SUITE_PLACES.iter().find(|(place, _)| slot.0 >= *place) {
            Some(&(place, suite)) => (self.slot(suite).cast_mut(), slot.0 - place),
            None => (self.as_type_ptr().cast(), slot.0),
        };
        (!start.is_null()).then(|| start.wrapping_byte_add(offset).cast())
    }

    #[inline(always)]
    pub fn slot(&self, slot: Slot) -> *const () {
        if slot.0 < size_of::<abi::PyTypeObject>() {
            // SAFETY: the slot is a pointer field of the class itself.
            return unsafe { self.as_type_ptr().byte_add(slot.0).cast::<*const ()>().read() };
        }
        // SAFETY: the address is that of a pointer field of the class or its suite.
        self.slot_address(slot).map_or(ptr::null(), |address| unsafe { *address })
    }

    /// `value` has the slot's type, and the slot's suite, if there is one, is the class's own.
    pub(in crate::types) fn set_slot(&self, slot: Slot, value: *const ()) {
        if let Some(address) = self.slot_address(slot) {
            // SAFETY: the address is that of a pointer field of the class or its suite.
            unsafe { *address = value }
        }
    }

    #[inline(always)]
    pub fn shares(&self, slot: Slot, other: &Type) -> bool {
        self.slot(slot) == other.slot(slot)
    }

    /// Whether the slot is filled, and not with what the base has.
    pub(in crate::types) fn defines(&self, slot: Slot) -> bool {
        !self.slot(slot).is_null() && self.base().is_none_or(|base| !self.shares(slot, base))
    }
}
