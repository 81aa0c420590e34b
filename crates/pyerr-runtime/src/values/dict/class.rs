//! The class `dict`: its slots and methods.

use super::views::Part;
use crate::prelude::*;
use crate::recursion;
use crate::types::{check_argument_count, slots};
use crate::values::{OnConflict, not_implemented, sole_argument};

/// The class that CPython's `PyDict_GET_SIZE` names in an assertion. It has no instances here.
#[export(since = "3.15")]
static PyFrozenDict_Type: Type = Type::define(c"frozendict").build();

#[unsafe(export_name = "PyDict_Type")]
pub static DICT_TYPE: Type = Type::define(c"dict")
    .doc(c"A mapping from hashable keys to values, in the order of insertion.")
    .size_of::<Dict>()
    .flags(abi::Py_TPFLAGS_DICT_SUBCLASS | abi::Py_TPFLAGS_MAPPING | abi::_Py_TPFLAGS_MATCH_SELF)
    .subclassable()
    .container::<Dict>()
    .construct(|class, _, _| class.allocate::<Dict>(0))
    .init(|dict: &Dict, arguments, keywords| update("dict", dict, arguments, keywords))
    .repr(|dict: &Dict| recursion::guarded_repr(dict, name!("{...}"), || repr(dict)))
    .without_hash()
    .compare(compare)
    .iter(|dict: &Dict| Part::Keys.iterator(dict))
    .number(&NUMBER)
    .sequence(&SEQUENCE)
    .mapping(&MAPPING)
    .methods(&METHODS)
    .build();

static NUMBER: abi::PyNumberMethods = abi::PyNumberMethods {
    nb_or: slots::binary(union),
    nb_inplace_or: slots::binary(|dict: &Dict, source| dict.update(source).map(|()| dict.owned())),
    ..abi::PyNumberMethods::ZERO
};

static SEQUENCE: abi::PySequenceMethods = abi::PySequenceMethods {
    sq_contains: slots::contains(Dict::contains_key),
    ..abi::PySequenceMethods::ZERO
};

static MAPPING: abi::PyMappingMethods = abi::PyMappingMethods {
    mp_length: slots::size(|dict: &Dict| dict.len().cast_signed()),
    mp_subscript: slots::binary(subscript),
    mp_ass_subscript: slots::assign(|dict: &Dict, key, value| match value {
        Some(value) => dict.set(key, value),
        None => dict.delete(key),
    }),
};

static METHODS: [Method; 12] = [
    Method::positional(c"get", |dict: &Dict, arguments| {
        let (key, default) = key_and_default("get", arguments)?;
        dict.get(key).map(|value| value.unwrap_or(default))
    }),
    Method::positional(c"setdefault", |dict: &Dict, arguments| {
        let (key, default) = key_and_default("setdefault", arguments)?;
        dict.set_if_absent(key, &default).map(|value| value.unwrap_or(default))
    }),
    Method::positional(c"pop", pop),
    Method::no_arguments(c"popitem", |dict: &Dict| {
        Part::Items.of(dict
            .table
            .remove_last()
            .ok_or_else(|| raise!(KeyError, "popitem(): dictionary is empty"))?)
    }),
    Method::no_arguments(c"keys", |dict: &Dict| Part::Keys.view(dict)),
    Method::no_arguments(c"items", |dict: &Dict| Part::Items.view(dict)),
    Method::no_arguments(c"values", |dict: &Dict| Part::Values.view(dict)),
    Method::keywords(c"update", |dict: &Dict, arguments, keywords| {
        update("update", dict, arguments, keywords).map(|()| none())
    }),
    Method::positional(c"fromkeys", from_keys).of_class(),
    Method::no_arguments(c"clear", |dict: &Dict| {
        dict.remove_all();
        none()
    }),
    Method::no_arguments(c"copy", Dict::copy),
    Method::END,
];

fn repr(dict: &Dict) -> PyResult<Owned<Str>> {
    let mut text = Text::new();
    text.push_char('{');
    for (nth, (key, value)) in dict.iter().enumerate() {
        write_text!(
            text,
            "{}{}: {}",
            if nth == 0 { "" } else { ", " },
            ReprOf(&key),
            ReprOf(&value)
        )?;
    }
    text.push_char('}');
    text.finish()
}

fn compare(dict: &Dict, other: &Object, operator: c_int) -> PyResult<Owned> {
    match (other.downcast(), operator) {
        (Some(other), abi::Py_EQ | abi::Py_NE) => {
            Ok(boolean(same_items(dict, other)? == (operator == abi::Py_EQ)))
        }
        _ => Ok(not_implemented()),
    }
}

fn same_items(dict: &Dict, other: &Dict) -> PyResult<bool> {
    if dict.len() != other.len() {
        return Ok(false);
    }
    for pair in dict.pairs() {
        match other.get_hashed(&pair.key, pair.hash)? {
            Some(value) if pair.value.equals(&value)? => {}
            _ => return Ok(false),
        }
    }
    Ok(true)
}

fn union(left: &Object, right: &Object) -> PyResult<Owned> {
    let (Some(left), Some(right)) = (left.downcast::<Dict>(), right.downcast::<Dict>()) else {
        return Ok(not_implemented());
    };
    let union = left.copy()?;
    union.update(right)?;
    Ok(union.into_object())
}

fn subscript(dict: &Dict, key: &Object) -> PyResult<Owned> {
    if let Some(value) = dict.get(key)? {
        return Ok(value);
    }
    if !dict.is_exactly(&DICT_TYPE)
        && let Some(missing) = dict.special_method(name!("__missing__"))?
    {
        return missing.call(&[key]);
    }
    Err(indicator::set_key_error(key))
}

/// The first argument, and the second or `None`.
fn key_and_default<'a>(method: &str, arguments: &[&'a Object]) -> PyResult<(&'a Object, Owned)> {
    check_argument_count(method, arguments.len(), 1, 2)?;
    Ok((arguments[0], arguments.get(1).map_or_else(none, |default| default.owned())))
}

fn pop(dict: &Dict, arguments: &[&Object]) -> PyResult<Owned> {
    let (key, default) = key_and_default("pop", arguments)?;
    dict.remove(key)?
        .or((arguments.len() == 2).then_some(default))
        .ok_or_else(|| indicator::set_key_error(key))
}

fn update(function: &str, dict: &Dict, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
    if let Some(source) = sole_argument(function, arguments)? {
        dict.update(source)?;
    }
    let Some(keywords) = keywords else { return Ok(()) };
    if keywords.iter().any(|(name, _)| !Str::is_instance(&name)) {
        return Err(raise!(TypeError, "keywords must be strings"));
    }
    dict.merge(keywords, OnConflict::Replace)
}

fn from_keys(class: &Type, arguments: &[&Object]) -> PyResult<Owned> {
    let (keys, value) = key_and_default("fromkeys", arguments)?;
    let mapping = class.call(&[])?;
    keys.iterate()?.try_for_each(|key| mapping.set_item(&*key?, Some(&value)))?;
    Ok(mapping)
}
