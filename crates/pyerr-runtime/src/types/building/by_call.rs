//! `type(name, bases, namespace)`.

use super::declared_slots::Additions;
use super::layout::{layout_base, most_derived_metaclass, or_object};
use crate::prelude::*;
use crate::types::kind_of;
use crate::types::{HeapType, OBJECT_TYPE, Slot, TYPE_TYPE, instances, special};
use crate::{hooks, memory};

const DICT: GetSet =
    GetSet::getter(c"__dict__", Object::instance_dict).setter(Object::set_instance_dict);
const WEAK_REFERENCES: GetSet = GetSet::getter(c"__weakref__", crate::weak::first_reference);
static DICT_ONLY: [GetSet; 2] = [DICT, GetSet::END];
static DICT_AND_WEAK_REFERENCES: [GetSet; 3] = [DICT, WEAK_REFERENCES, GetSet::END];

/// The class that the descriptor for one of `class`'s getsets belongs to.
pub(super) fn owner_of<'a>(getset: &GetSet, class: &'a Type) -> &'a Type {
    let is_in = |table: &[GetSet]| table.as_ptr_range().contains(&core::ptr::from_ref(getset));
    let is_shared = is_in(&DICT_ONLY) || is_in(&DICT_AND_WEAK_REFERENCES);
    if versions::CLASSES_SHARE_DESCRIPTORS && is_shared { &OBJECT_TYPE } else { class }
}

/// `type(name, bases, namespace)`.
pub fn new_class(name: &Str, bases: &Tuple, namespace: &Dict) -> PyResult<Owned<Type>> {
    let class = TYPE_TYPE.call(&[name, bases, namespace])?;
    class.downcast_into().map_err(|other| {
        raise!(TypeError, "the metaclass made a '{}' object, not a class", other.class())
    })
}

fn argument<'a, T: View>(argument: &'a Object, position: usize, expected: &str) -> PyResult<&'a T> {
    argument.downcast().ok_or_else(|| {
        raise!(
            TypeError,
            "type.__new__() argument {} must be {}, not {}",
            position,
            expected,
            kind_of(argument)
        )
    })
}

/// `type.__new__`.
pub(in crate::types) fn construct_class(
    requested: &Type,
    arguments: &Tuple,
    keywords: Option<&Dict>,
) -> PyResult<Owned> {
    let [name, bases, namespace] = arguments.as_slice() else {
        return Err(raise!(
            TypeError,
            "type.__new__() takes exactly 3 arguments ({} given)",
            arguments.len()
        ));
    };
    let (name, bases): (&Str, &Tuple) = (argument(name, 1, "str")?, argument(bases, 2, "tuple")?);
    let namespace: &Dict = argument(namespace, 3, wording::DICT)?;
    for base in bases.as_slice().iter().filter(|base| base.downcast::<Type>().is_none()) {
        if base.optional_attribute(name!("__mro_entries__"))?.is_some() {
            return Err(raise!(
                TypeError,
                "type() doesn't support MRO entry resolution; use types.new_class()"
            ));
        }
    }
    // libpython takes an error that is already set for a failure of its own.
    indicator::check()?;
    let metaclass = most_derived_metaclass(requested, bases)?;
    if !metaclass.is(requested) && !metaclass.shares(Slot::NEW, &TYPE_TYPE) {
        return metaclass.construct_as(metaclass, arguments, keywords);
    }
    let class = assemble(metaclass, name, &*or_object(bases)?, &*namespace.copy()?)?;
    class.ready()?;
    special::follow_new_class(&class)?;
    announce_to_attributes(&class)?;
    announce_to_ancestors(&class, keywords)?;
    Ok(class.into_object())
}

fn assemble(metaclass: &Type, name: &Str, bases: &Tuple, dict: &Dict) -> PyResult<Owned<HeapType>> {
    let base = layout_base(bases)?;
    let additions = Additions::choose(name, bases, base, dict)?;
    let members = additions.members(base.slots().tp_basicsize.cast_unsigned())?;
    let class = HeapType::new(metaclass, name, bases, base, &members)?;
    class.own_dict().set(dict.owned());
    class.declared_slots.set(additions.fields);

    let (flags, getsets): (_, &[GetSet]) = match (additions.dict, additions.weak_references) {
        (true, true) => (abi::Py_TPFLAGS_PREHEADER, &DICT_AND_WEAK_REFERENCES),
        (true, false) => (abi::Py_TPFLAGS_MANAGED_DICT, &DICT_ONLY),
        (false, true) => (abi::Py_TPFLAGS_MANAGED_WEAKREF, &DICT_AND_WEAK_REFERENCES[1..]),
        (false, false) => (0, &DICT_ONLY[1..]),
    };
    let size = base.slots().tp_basicsize + (members.len() * size_of::<Field>()).cast_signed();
    class.edit(|slots| {
        slots.tp_flags |= flags | abi::Py_TPFLAGS_BASETYPE | abi::Py_TPFLAGS_HAVE_GC;
        slots.tp_basicsize = size;
        slots.tp_getset = getsets.as_ptr().cast_mut().cast();
        slots.tp_alloc = OBJECT_TYPE.slots().tp_alloc;
        slots.tp_free = Some(memory::PyObject_GC_Del);
        slots.tp_dealloc = Some(instances::deallocate);
    });
    class.set_slot(Slot::TRAVERSE, instances::traverse as *const ());
    class.set_slot(Slot::CLEAR, instances::clear as *const ());

    if let Some(name) = dict.remove(name!("__qualname__"))? {
        let name = name.downcast_into().map_err(|other| {
            raise!(TypeError, "type __qualname__ must be a str, not {}", other.class())
        })?;
        class.qualified_name.set(name);
    }
    if let Some(doc) = dict.get(name!("__doc__"))?.as_deref().and_then(Object::downcast::<Str>) {
        class.keep_doc(doc.as_utf8()?.as_bytes())?;
    }
    Ok(class)
}

/// Calls `__set_name__` on each attribute that has one.
fn announce_to_attributes(class: &Type) -> PyResult<()> {
    let attributes = class.dict()?.copy()?;
    if attributes.iter().any(|(name, _)| name.downcast::<Str>().is_none()) {
        hooks::warn(
            &exc::RuntimeWarning,
            &*text!("non-string key in the __dict__ of class {}", Clipped(class, 200))?,
        )?;
    }
    // No built-in class has the hook, and asking one would make its dict.
    for (name, value) in attributes.iter().filter(|(_, value)| !value.class().is_builtin()) {
        if let Some(Err(raised)) =
            value.special_method(name!("__set_name__"))?.map(|hook| hook.call(&[class, &name]))
        {
            let error = raised.into_exception();
            let (kind, class) = (Clipped(value.class(), 100), Clipped(class, 100));
            error.add_note(&*text!(
                "Error calling __set_name__ on '{}' instance {} in '{}'",
                kind,
                ReprOf(&name),
                class
            )?)?;
            return Err(indicator::reraise(error));
        }
    }
    Ok(())
}

/// Calls the nearest `__init_subclass__`. That of `object` does nothing but refuse keywords.
fn announce_to_ancestors(class: &Type, keywords: Option<&Dict>) -> PyResult<()> {
    for ancestor in
        class.ancestors().skip(1).filter(|ancestor| keywords.is_some() || !ancestor.is_builtin())
    {
        if let Some(hook) = ancestor.dict()?.get(name!("__init_subclass__"))? {
            return hook.bound_to(None, class)?.call_with_keywords(&[], keywords).map(drop);
        }
    }
    Ok(())
}
