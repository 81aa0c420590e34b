//! Every slot that has special methods, in the order in which they enter a class's dict.

use super::dispatch::{self, call_special};
use super::slot::{Slot, slot};
use super::wrapping::Shape;
use crate::prelude::*;
use crate::types::slots;

pub struct SpecialMethod {
    pub name: &'static Str,
    pub shape: Shape,
}

pub struct SpecialSlot {
    pub slot: Slot,
    pub methods: &'static [SpecialMethod],
    /// The C function that calls those methods, or NULL if they are only reached through another slot.
    pub dispatcher: *const (),
}

// SAFETY: a row is never written, and the GIL serialises every access to its names.
unsafe impl Sync for SpecialSlot {}

/// Forgets the signature of an optional C function.
const fn erase<F: Copy>(function: F) -> *const () {
    const { assert!(size_of::<F>() == size_of::<*const ()>()) };
    // SAFETY: an optional function is a pointer that may be NULL.
    unsafe { core::mem::transmute_copy(&function) }
}

macro_rules! row {
    ($slot:expr, $dispatcher:expr, $($name:literal as $shape:expr),+) => {
        SpecialSlot {
            slot: $slot,
            methods: &[$(SpecialMethod { name: name!($name), shape: { use Shape::*; $shape } }),+],
            dispatcher: erase($dispatcher),
        }
    };
}

macro_rules! unary {
    ($($slot:ident).+, $name:literal) => {
        row!(
            slot!($($slot).+),
            slots::unary(|this: &Object| call_special(this, name!($name), &[])),
            $name as Unary
        )
    };
}

macro_rules! binary {
    ($($slot:ident).+, $name:literal) => {
        row!(
            slot!($($slot).+),
            slots::binary(|this: &Object, other| call_special(this, name!($name), &[other])),
            $name as Binary
        )
    };
}

macro_rules! operator {
    ($field:ident, $name:literal, $reflected:literal) => {
        row!(
            slot!(as_number.$field),
            slots::binary(|left: &Object, right| {
                dispatch::operator(
                    slot!(as_number.$field),
                    [name!($name), name!($reflected)],
                    left,
                    right,
                    None,
                )
            }),
            $name as Operator,
            $reflected as Reflected
        )
    };
}

const NO_DISPATCHER: abi::unaryfunc = None;

#[rustfmt::skip]
pub static SPECIAL_SLOTS: &[SpecialSlot] = &[
    unary!(tp_repr, "__repr__"),
    row!(Slot::HASH, slots::size(dispatch::hash), "__hash__" as Size),
    row!(Slot::CALL, slots::call(dispatch::call), "__call__" as Call),
    unary!(tp_str, "__str__"),
    row!(Slot::GET_ATTRIBUTE, slots::binary(dispatch::get_attribute),
        "__getattribute__" as Binary, "__getattr__" as Hidden),
    row!(Slot::SET_ATTRIBUTE, slots::assign(dispatch::set_attribute),
        "__setattr__" as SetAttribute, "__delattr__" as DeleteAttribute),
    row!(Slot::COMPARE, slots::compare(dispatch::compare),
        "__lt__" as Compare(abi::Py_LT), "__le__" as Compare(abi::Py_LE), "__eq__" as Compare(abi::Py_EQ),
        "__ne__" as Compare(abi::Py_NE), "__gt__" as Compare(abi::Py_GT), "__ge__" as Compare(abi::Py_GE)),
    row!(slot!(tp_iter), slots::unary(dispatch::iterate), "__iter__" as Unary),
    row!(slot!(tp_iternext), slots::unary(dispatch::next), "__next__" as Next),
    row!(slot!(tp_descr_get), slots::descriptor_get(dispatch::get), "__get__" as Get),
    row!(slot!(tp_descr_set), slots::assign(dispatch::set),
        "__set__" as Assign, "__delete__" as Delete),
    row!(Slot::INIT, slots::init(dispatch::init), "__init__" as Init),
    row!(Slot::NEW, slots::new(dispatch::new), "__new__" as Hidden),
    row!(slot!(tp_finalize), dispatch::finalize as extern "C" fn(&Object), "__del__" as Finalize),
    row!(slot!(as_buffer.bf_getbuffer), NO_DISPATCHER, "__buffer__" as LendBuffer),
    row!(slot!(as_buffer.bf_releasebuffer), NO_DISPATCHER, "__release_buffer__" as ReturnBuffer),
    unary!(as_async.am_await, "__await__"),
    unary!(as_async.am_aiter, "__aiter__"),
    unary!(as_async.am_anext, "__anext__"),
    operator!(nb_add, "__add__", "__radd__"),
    operator!(nb_subtract, "__sub__", "__rsub__"),
    operator!(nb_multiply, "__mul__", "__rmul__"),
    operator!(nb_remainder, "__mod__", "__rmod__"),
    operator!(nb_divmod, "__divmod__", "__rdivmod__"),
    row!(slot!(as_number.nb_power), slots::ternary(dispatch::power),
        "__pow__" as Power, "__rpow__" as ReflectedPower),
    unary!(as_number.nb_negative, "__neg__"),
    unary!(as_number.nb_positive, "__pos__"),
    unary!(as_number.nb_absolute, "__abs__"),
    row!(slot!(as_number.nb_bool), slots::inquiry(dispatch::truth), "__bool__" as Truth),
    unary!(as_number.nb_invert, "__invert__"),
    operator!(nb_lshift, "__lshift__", "__rlshift__"),
    operator!(nb_rshift, "__rshift__", "__rrshift__"),
    operator!(nb_and, "__and__", "__rand__"),
    operator!(nb_xor, "__xor__", "__rxor__"),
    operator!(nb_or, "__or__", "__ror__"),
    unary!(as_number.nb_int, "__int__"),
    unary!(as_number.nb_float, "__float__"),
    binary!(as_number.nb_inplace_add, "__iadd__"),
    binary!(as_number.nb_inplace_subtract, "__isub__"),
    binary!(as_number.nb_inplace_multiply, "__imul__"),
    binary!(as_number.nb_inplace_remainder, "__imod__"),
    row!(slot!(as_number.nb_inplace_power), slots::ternary(dispatch::power_in_place),
        "__ipow__" as Power),
    binary!(as_number.nb_inplace_lshift, "__ilshift__"),
    binary!(as_number.nb_inplace_rshift, "__irshift__"),
    binary!(as_number.nb_inplace_and, "__iand__"),
    binary!(as_number.nb_inplace_xor, "__ixor__"),
    binary!(as_number.nb_inplace_or, "__ior__"),
    operator!(nb_floor_divide, "__floordiv__", "__rfloordiv__"),
    operator!(nb_true_divide, "__truediv__", "__rtruediv__"),
    binary!(as_number.nb_inplace_floor_divide, "__ifloordiv__"),
    binary!(as_number.nb_inplace_true_divide, "__itruediv__"),
    unary!(as_number.nb_index, "__index__"),
    operator!(nb_matrix_multiply, "__matmul__", "__rmatmul__"),
    binary!(as_number.nb_inplace_matrix_multiply, "__imatmul__"),
    row!(slot!(as_mapping.mp_length), slots::size(dispatch::length), "__len__" as Size),
    binary!(as_mapping.mp_subscript, "__getitem__"),
    row!(slot!(as_mapping.mp_ass_subscript), slots::assign(dispatch::set_item),
        "__setitem__" as Assign, "__delitem__" as Delete),
    row!(slot!(as_sequence.sq_length), slots::size(dispatch::length), "__len__" as Size),
    row!(slot!(as_sequence.sq_concat), NO_DISPATCHER, "__add__" as Binary),
    row!(slot!(as_sequence.sq_repeat), NO_DISPATCHER, "__mul__" as Repeat, "__rmul__" as Repeat),
    row!(slot!(as_sequence.sq_item), slots::indexed(dispatch::item_at), "__getitem__" as ItemAt),
    row!(slot!(as_sequence.sq_ass_item), slots::assign_indexed(dispatch::set_item_at),
        "__setitem__" as AssignAt, "__delitem__" as DeleteAt),
    row!(slot!(as_sequence.sq_contains), slots::contains(dispatch::contains),
        "__contains__" as Contains),
    row!(slot!(as_sequence.sq_inplace_concat), NO_DISPATCHER, "__iadd__" as Binary),
    row!(slot!(as_sequence.sq_inplace_repeat), NO_DISPATCHER, "__imul__" as Repeat),
];
