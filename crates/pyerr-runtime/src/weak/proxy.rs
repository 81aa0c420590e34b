//! The classes of weak proxies, which pass every operation on to their referents.

use super::reference::whereabouts;
use super::{WeakReference, is_proxy};
use crate::prelude::*;
use crate::protocol::{AddressOf, attribute_name};
use crate::types::{Definition, slots};
use crate::values::Operator;

#[unsafe(export_name = "_PyWeakref_ProxyType")]
pub static PROXY_TYPE: Type = proxy_class(c"weakref.ProxyType").methods(&METHODS).build();

#[unsafe(export_name = "_PyWeakref_CallableProxyType")]
pub static CALLABLE_PROXY_TYPE: Type = proxy_class(c"weakref.CallableProxyType")
    .call(|this, arguments, keywords| real(this)?.call_with(arguments, keywords))
    .build();

const fn proxy_class(name: &'static CStr) -> Definition {
    Type::define(name)
        .size_of::<WeakReference>()
        .container::<WeakReference>()
        .without_hash()
        .repr(|this: &WeakReference| {
            text!("<weakproxy at {}; {}>", AddressOf(this), whereabouts(this.get().as_deref())?)
        })
        .str(|this| real(this)?.str())
        .get_attribute(|this, name| real(this)?.attribute(attribute_name(&*real(name)?)?))
        .set_attribute(|this, name, value| real(this)?.set_attribute(attribute_name(name)?, value))
        .compare(|this, other, operator| real(this)?.compare(&*real(other)?, operator))
        .iter(|this| real(this)?.iterate().map(|items| items.0))
        .next(advance)
        .number(&NUMBER)
        .sequence(&SEQUENCE)
        .mapping(&MAPPING)
}

/// What a proxy stands for. Any other object stands for itself.
fn real(object: &Object) -> PyResult<Owned> {
    match object.downcast::<WeakReference>().filter(|_| is_proxy(object)) {
        Some(proxy) => proxy
            .get()
            .ok_or_else(|| raise!(ReferenceError, "weakly-referenced object no longer exists")),
        None => Ok(object.owned()),
    }
}

fn advance(this: &Object) -> PyResult<Option<Owned>> {
    let iterator = real(this)?;
    if !iterator.is_iterator() {
        return Err(raise!(
            TypeError,
            "Weakref proxy referenced a non-iterator '{}' object",
            Clipped(iterator.class(), 200)
        ));
    }
    iterator.advance()
}

static METHODS: [Method; 3] = [
    Method::no_arguments(c"__bytes__", |this| real(this)?.call_method(name!("__bytes__"), &[])),
    Method::no_arguments(c"__reversed__", |this| {
        real(this)?.call_method(name!("__reversed__"), &[])
    }),
    Method::END,
];

static SEQUENCE: abi::PySequenceMethods = abi::PySequenceMethods {
    sq_length: slots::size(|this| real(this)?.length().map(usize::cast_signed)),
    sq_contains: slots::contains(|this, item| real(this)?.has_item(item)),
    ..abi::PySequenceMethods::ZERO
};

static MAPPING: abi::PyMappingMethods = abi::PyMappingMethods {
    mp_length: SEQUENCE.sq_length,
    mp_subscript: slots::binary(|this, key| real(this)?.item(&*real(key)?)),
    mp_ass_subscript: slots::assign(|this, key, value| real(this)?.set_item(key, value)),
};

macro_rules! forward {
    ($operator:ident.$apply:ident) => {
        slots::binary(|left, right| Operator::$operator.$apply(&*real(left)?, &*real(right)?))
    };
}

static NUMBER: abi::PyNumberMethods = abi::PyNumberMethods {
    nb_add: forward!(ADD.apply),
    nb_inplace_add: forward!(ADD.apply_in_place),
    nb_subtract: forward!(SUBTRACT.apply),
    nb_inplace_subtract: forward!(SUBTRACT.apply_in_place),
    nb_multiply: forward!(MULTIPLY.apply),
    nb_inplace_multiply: forward!(MULTIPLY.apply_in_place),
    nb_matrix_multiply: forward!(MATRIX_MULTIPLY.apply),
    nb_inplace_matrix_multiply: forward!(MATRIX_MULTIPLY.apply_in_place),
    nb_true_divide: forward!(TRUE_DIVIDE.apply),
    nb_inplace_true_divide: forward!(TRUE_DIVIDE.apply_in_place),
    nb_floor_divide: forward!(FLOOR_DIVIDE.apply),
    nb_inplace_floor_divide: forward!(FLOOR_DIVIDE.apply_in_place),
    nb_remainder: forward!(REMAINDER.apply),
    nb_inplace_remainder: forward!(REMAINDER.apply_in_place),
    nb_lshift: forward!(SHIFT_LEFT.apply),
    nb_inplace_lshift: forward!(SHIFT_LEFT.apply_in_place),
    nb_rshift: forward!(SHIFT_RIGHT.apply),
    nb_inplace_rshift: forward!(SHIFT_RIGHT.apply_in_place),
    nb_xor: forward!(XOR.apply),
    nb_inplace_xor: forward!(XOR.apply_in_place),
    nb_and: forward!(AND.apply),
    nb_inplace_and: forward!(AND.apply_in_place),
    nb_or: forward!(OR.apply),
    nb_inplace_or: forward!(OR.apply_in_place),
    nb_divmod: forward!(DIVMOD.apply),
    nb_power: slots::ternary(|base, exponent, modulus| {
        real(base)?.power(&*real(exponent)?, &*real(modulus)?, false)
    }),
    nb_inplace_power: slots::ternary(|base, exponent, modulus| {
        real(base)?.power(&*real(exponent)?, &*real(modulus)?, true)
    }),
    nb_negative: slots::unary(|this| real(this)?.negative()),
    nb_positive: slots::unary(|this| real(this)?.positive()),
    nb_absolute: slots::unary(|this| real(this)?.absolute()),
    nb_invert: slots::unary(|this| real(this)?.inverted()),
    nb_int: slots::unary(|this| real(this)?.to_int()),
    nb_float: slots::unary(|this| real(this)?.to_float()),
    nb_index: slots::unary(|this| real(this)?.index()),
    nb_bool: slots::inquiry(|this| real(this)?.is_true()),
    ..abi::PyNumberMethods::ZERO
};
