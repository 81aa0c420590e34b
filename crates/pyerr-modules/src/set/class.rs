//! The classes `set` and `frozenset`: their slots.

use core::mem::offset_of;

use pyerr_runtime::prelude::*;
use pyerr_runtime::recursion::{enter_repr, leave_repr};
use pyerr_runtime::types::{Definition, Slot, check_argument_count, reject_keywords, slots};
use pyerr_runtime::values::not_implemented;

use super::iterator::SetIterator;
use super::{Element, NOT_HASHED, Set, methods};

#[unsafe(export_name = "PySet_Type")]
pub static SET_TYPE: Type = set_class(c"set")
    .doc(c"A mutable collection of distinct, hashable objects.")
    .construct(|class, _, _| Set::new(class, None))
    .init(initialize)
    .without_hash()
    .number(&MUTABLE_NUMBER)
    .methods(&methods::ALL)
    .build();

#[unsafe(export_name = "PyFrozenSet_Type")]
pub static FROZEN_SET_TYPE: Type = set_class(c"frozenset")
    .doc(c"An immutable collection of distinct, hashable objects.")
    .construct(construct_frozen)
    .hash(hash)
    .number(&NUMBER)
    .methods(methods::ALL.split_at(methods::MUTATING_COUNT).1)
    .build();

const fn set_class(name: &'static CStr) -> Definition {
    Type::define(name)
        .size_of::<Set>()
        .flags(abi::_Py_TPFLAGS_MATCH_SELF)
        .subclassable()
        .container::<Set>()
        .weak_list_at(offset_of!(Set, weak_list))
        .repr(describe)
        .compare(compare)
        .iter(SetIterator::new)
        .sequence(&SEQUENCE)
}

static SEQUENCE: abi::PySequenceMethods = abi::PySequenceMethods {
    sq_length: slots::size(|this: &Set| this.len().cast_signed()),
    sq_contains: slots::contains(|this: &Set, key| this.contains(&sought(key)?)),
    ..abi::PySequenceMethods::ZERO
};

static NUMBER: abi::PyNumberMethods = abi::PyNumberMethods {
    nb_or: slots::binary(|a, b| combine(a, b, Set::union)),
    nb_and: slots::binary(|a, b| combine(a, b, Set::intersection)),
    nb_subtract: slots::binary(|a, b| combine(a, b, Set::difference)),
    nb_xor: slots::binary(|a, b| combine(a, b, Set::symmetric_difference)),
    ..abi::PyNumberMethods::ZERO
};

static MUTABLE_NUMBER: abi::PyNumberMethods = abi::PyNumberMethods {
    nb_inplace_or: slots::binary(|a, b| change(a, b, Set::update)),
    nb_inplace_and: slots::binary(|a, b| change(a, b, Set::keep_only)),
    nb_inplace_subtract: slots::binary(|a, b| change(a, b, Set::subtract)),
    nb_inplace_xor: slots::binary(|a, b| change(a, b, Set::toggle)),
    ..NUMBER
};

/// Unlike the methods, the operators take only sets.
fn combine(
    left: &Object,
    right: &Object,
    operate: impl Fn(&Set, &Object) -> PyResult<Owned<Set>>,
) -> PyResult<Owned> {
    match left.downcast().filter(|_| Set::is_instance(right)) {
        Some(left) => operate(left, right).map(Owned::into_object),
        None => Ok(not_implemented()),
    }
}

fn change(
    left: &Object,
    right: &Object,
    operate: fn(&Set, &Object) -> PyResult<()>,
) -> PyResult<Owned> {
    combine(left, right, |left, right| operate(left, right).map(|()| left.owned()))
}

/// A key to search for. A set stands for the frozenset of its elements.
pub(super) fn sought(key: &Object) -> PyResult<Element> {
    Element::of(key).or_else(|raised| match key.downcast::<Set>().filter(|set| set.is_mutable()) {
        Some(set) => raised
            .catch(&exc::TypeError)
            .map(|()| Element { key: key.owned(), hash: hash_elements(set) }),
        None => Err(raised),
    })
}

fn initialize(this: &Set, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
    reject_keywords(&"set", keywords)?;
    check_argument_count(&this.class().c_name().to_string_lossy(), arguments.len(), 0, 1)?;
    this.remove_all();
    arguments.get(0).map_or(Ok(()), |source| this.update(source))
}

fn construct_frozen(class: &Type, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
    if class.shares(Slot::INIT, &FROZEN_SET_TYPE) {
        reject_keywords(&"frozenset", keywords)?;
    }
    check_argument_count(&class.c_name().to_string_lossy(), arguments.len(), 0, 1)?;
    match arguments.get(0) {
        Some(same) if class.is(&FROZEN_SET_TYPE) && same.is_exactly(class) => Ok(same.owned()),
        source => Set::new(class, source).map(Owned::into_object),
    }
}

fn describe(this: &Set) -> PyResult<Owned<Str>> {
    if enter_repr(this)? {
        return text!("{}(...)", this.class());
    }
    let list = this.to_list().and_then(|list| list.repr());
    leave_repr(this);
    let inside = list.and_then(|list| list.substring(1, list.len() - 1))?;
    match this.class() {
        class if this.is_empty() => text!("{}()", class),
        class if class.is(&SET_TYPE) => text!("{{}}", inside),
        class => text!("{}({{}})", class, inside),
    }
}

fn hash(this: &Set) -> isize {
    if this.hash.get() == NOT_HASHED {
        this.hash.set(hash_elements(this));
    }
    this.hash.get()
}

/// libpython's value, which no order of the elements changes.
fn hash_elements(set: &Set) -> isize {
    let spread = |hash: usize| (hash ^ 89_869_747 ^ hash << 16).wrapping_mul(3_644_798_167);
    let seed = (set.len() + 1).wrapping_mul(1_927_868_237);
    let mixed =
        set.elements().fold(seed, |mixed, element| mixed ^ spread(element.hash.cast_unsigned()));
    match (mixed ^ mixed >> 11 ^ mixed >> 25)
        .wrapping_mul(69_069)
        .wrapping_add(907_133_923)
        .cast_signed()
    {
        NOT_HASHED => 590_923_713,
        hash => hash,
    }
}

fn compare(this: &Set, other: &Object, operator: c_int) -> PyResult<Owned> {
    let Some(other) = other.downcast::<Set>() else { return Ok(not_implemented()) };
    Ok(boolean(match operator {
        abi::Py_LT => this.len() < other.len() && this.is_subset(other)?,
        abi::Py_LE => this.is_subset(other)?,
        abi::Py_GT => this.len() > other.len() && this.is_superset(other)?,
        abi::Py_GE => this.is_superset(other)?,
        _ => (this.len() == other.len() && this.is_subset(other)?) == (operator == abi::Py_EQ),
    }))
}
