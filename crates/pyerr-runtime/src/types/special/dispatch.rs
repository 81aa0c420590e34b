//! Slots that call the special methods in a class's dict, and check what those return.

use super::dispatches;
use super::slot::{Slot, slot};
use crate::prelude::*;
use crate::protocol::{Arguments, attribute_name};
use crate::values::not_implemented;
use crate::{hooks, recursion};

/// Special methods can call each other in circles without passing through any other check.
fn find(this: &Object, name: &Str) -> PyResult<Option<Owned>> {
    recursion::check_stack(" while calling a Python object")?;
    this.special_method(name)
}

fn require(this: &Object, name: &Str) -> PyResult<Owned> {
    find(this, name)?.ok_or_else(|| indicator::set_object(&exc::AttributeError, Some(name)))
}

pub(super) fn call_special(this: &Object, name: &Str, arguments: &[&Object]) -> PyResult<Owned> {
    require(this, name)?.call(arguments)
}

fn call_or_decline(this: &Object, name: &Str, arguments: &[&Object]) -> PyResult<Owned> {
    find(this, name)?.map_or_else(|| Ok(not_implemented()), |method| method.call(arguments))
}

/// Calls a method that a class can set to `None`, to say that its instances are not `what`.
fn call_unless_refused(
    this: &Object,
    name: &Str,
    arguments: &[&Object],
    what: &str,
) -> PyResult<Owned> {
    match find(this, name)?.filter(|method| !method.is_none()) {
        Some(method) => method.call(arguments),
        None => Err(raise!(TypeError, "'{}' {}", Clipped(this.class(), 200), what)),
    }
}

fn assign(
    this: &Object,
    [set, delete]: [&Str; 2],
    key: &Object,
    value: Option<&Object>,
) -> PyResult<()> {
    value
        .map_or_else(
            || call_special(this, delete, &[key]),
            |value| call_special(this, set, &[key, value]),
        )
        .map(drop)
}

pub(super) fn hash(this: &Object) -> PyResult<isize> {
    let result = call_special(this, name!("__hash__"), &[])?;
    let number: &Int = result
        .downcast()
        .ok_or_else(|| raise!(TypeError, "__hash__ method should return an integer"))?;
    match number.to_i64() {
        Some(-1) => Ok(-2),
        Some(hash) => Ok(hash as isize),
        None => result.index()?.as_object().hash(),
    }
}

pub(super) fn call(this: &Object, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    require(this, name!("__call__"))?.call_with(arguments, keywords)
}

pub(super) fn get_attribute(this: &Object, name: &Object) -> PyResult<Owned> {
    let fallback = this.class().lookup(name!("__getattr__"))?;
    call_special(this, name!("__getattribute__"), &[attribute_name(name)?]).or_else(|raised| {
        let Some(fallback) = fallback else { return Err(raised) };
        raised.catch(&exc::AttributeError)?;
        fallback.bound_to(Some(this), this.class())?.call(&[name])
    })
}

pub(super) fn set_attribute(this: &Object, name: &Object, value: Option<&Object>) -> PyResult<()> {
    assign(this, [name!("__setattr__"), name!("__delattr__")], name, value)
}

pub(super) fn compare(this: &Object, other: &Object, operator: c_int) -> PyResult<Owned> {
    let names = [
        name!("__lt__"),
        name!("__le__"),
        name!("__eq__"),
        name!("__ne__"),
        name!("__gt__"),
        name!("__ge__"),
    ];
    names
        .get(operator.cast_unsigned() as usize)
        .map_or_else(|| Ok(not_implemented()), |name| call_or_decline(this, name, &[other]))
}

pub(super) fn iterate(this: &Object) -> PyResult<Owned> {
    call_unless_refused(this, name!("__iter__"), &[], "object is not iterable")
}

pub(super) fn next(this: &Object) -> PyResult<Owned> {
    call_special(this, name!("__next__"), &[])
}

/// `__get__` is called unbound, as binding it could lead straight back here.
pub(super) fn get(
    this: &Object,
    instance: Option<&Object>,
    owner: Option<&Object>,
) -> PyResult<Owned> {
    let Some(get) = this.class().lookup(name!("__get__"))? else { return Ok(this.owned()) };
    get.call(&[this, instance.unwrap_or(&none()), owner.unwrap_or(&none())])
}

pub(super) fn set(this: &Object, instance: &Object, value: Option<&Object>) -> PyResult<()> {
    assign(this, [name!("__set__"), name!("__delete__")], instance, value)
}

pub(super) fn init(this: &Object, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
    let result = require(this, name!("__init__"))?.call_with(arguments, keywords)?;
    if result.is_none() {
        Ok(())
    } else {
        Err(raise!(
            TypeError,
            "__init__() should return None, not '{}'",
            Clipped(result.class(), 200)
        ))
    }
}

pub(super) fn new(class: &Type, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    let new = class.attribute(name!("__new__"))?;
    Arguments::new(arguments.as_slice())
        .with_first(class, |all| new.call_with_keywords(all.positional(), keywords))
}

pub(super) extern "C" fn finalize(this: &Object) {
    indicator::preserving(|| {
        if let Ok(Some(method)) = this.special_method(name!("__del__"))
            && method.call(&[]).is_err()
        {
            if !wording::OF_3_14 {
                return (hooks::get().write_unraisable)(None, Some(&method));
            }
            hooks::report_unraisable(|| {
                text!("Exception ignored while calling deallocator {}", ReprOf(&method))
            });
        }
    });
}

/// A number slot is called for either operand, so it tries the method of each that has this dispatcher.
pub(super) fn operator(
    slot: Slot,
    [name, reflected]: [&Str; 2],
    left: &Object,
    right: &Object,
    modulus: Option<&Object>,
) -> PyResult<Owned> {
    let (left_class, right_class) = (left.class().owned(), right.class().owned());
    let mut attempts = [
        dispatches(&left_class, slot).then_some((left, name, right)),
        (!right_class.is(&left_class) && dispatches(&right_class, slot))
            .then_some((right, reflected, left)),
    ];
    // A subclass that overrides the reflected method gets the first say.
    if attempts.iter().all(Option::is_some) && right_class.is_subtype_of(&left_class) {
        let inherited = left_class.lookup(reflected)?;
        if right_class
            .lookup(reflected)?
            .is_some_and(|own| inherited.is_none_or(|inherited| !own.is(&inherited)))
        {
            attempts.reverse();
        }
    }
    for (this, name, other) in attempts.into_iter().flatten() {
        let result = match modulus {
            Some(modulus) => call_or_decline(this, name, &[other, modulus]),
            None => call_or_decline(this, name, &[other]),
        }?;
        if !result.is(&not_implemented()) {
            return Ok(result);
        }
    }
    Ok(not_implemented())
}

pub(super) fn power(base: &Object, exponent: &Object, modulus: &Object) -> PyResult<Owned> {
    let modulus = Some(modulus).filter(|modulus| !modulus.is_none());
    let reflected = match versions::TERNARY_POWER_IS_REFLECTED || modulus.is_none() {
        true => name!("__rpow__"),
        false => name!("<no method>"),
    };
    operator(slot!(as_number.nb_power), [name!("__pow__"), reflected], base, exponent, modulus)
}

pub(super) fn power_in_place(
    this: &Object,
    exponent: &Object,
    _modulus: &Object,
) -> PyResult<Owned> {
    call_special(this, name!("__ipow__"), &[exponent])
}

pub(super) fn truth(this: &Object) -> PyResult<bool> {
    let result = match wording::OF_3_14 {
        true => {
            call_unless_refused(this, name!("__bool__"), &[], "cannot be interpreted as a boolean")?
        }
        false => call_special(this, name!("__bool__"), &[])?,
    };
    if !result.is_exactly(boolean(true).class()) {
        if versions::BAD_RESULTS_NAME_THE_CLASS {
            return Err(crate::protocol::bad_result(this, "__bool__", "a bool", &result));
        }
        return Err(raise!(TypeError, "__bool__ should return bool, returned {}", result.class()));
    }
    result.is_true()
}

pub(super) fn length(this: &Object) -> PyResult<isize> {
    let length = call_special(this, name!("__len__"), &[])?.index()?;
    if length.as_object().to_isize(None)? < 0 {
        return Err(raise!(ValueError, "__len__() should return >= 0"));
    }
    length.as_object().to_isize(Some(&exc::OverflowError))
}

pub(super) fn set_item(this: &Object, key: &Object, value: Option<&Object>) -> PyResult<()> {
    assign(this, [name!("__setitem__"), name!("__delitem__")], key, value)
}

pub(super) fn item_at(this: &Object, index: isize) -> PyResult<Owned> {
    call_special(this, name!("__getitem__"), &[Int::new(index as i64)?.as_object()])
}

pub(super) fn set_item_at(this: &Object, index: isize, value: Option<&Object>) -> PyResult<()> {
    set_item(this, Int::new(index as i64)?.as_object(), value)
}

pub(super) fn contains(this: &Object, item: &Object) -> PyResult<bool> {
    call_unless_refused(this, name!("__contains__"), &[item], "object is not a container")?
        .is_true()
}
