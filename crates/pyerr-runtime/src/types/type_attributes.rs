//! The attributes that every class has: `__name__`, `__mro__` and the rest.

use core::mem::offset_of;

use super::documentation::text_or_none;
use super::{HeapType, MappingProxy, reassignment};
use crate::abi::PyTypeObject;
use crate::prelude::*;

pub(super) static MEMBERS: [Member; 7] = [
    Member::new(c"__basicsize__", abi::Py_T_PYSSIZET, offset_of!(PyTypeObject, tp_basicsize))
        .read_only(),
    Member::new(c"__itemsize__", abi::Py_T_PYSSIZET, offset_of!(PyTypeObject, tp_itemsize))
        .read_only(),
    Member::new(c"__flags__", abi::Py_T_ULONG, offset_of!(PyTypeObject, tp_flags)).read_only(),
    Member::new(
        c"__weakrefoffset__",
        abi::Py_T_PYSSIZET,
        offset_of!(PyTypeObject, tp_weaklistoffset),
    )
    .read_only(),
    Member::object(c"__base__", offset_of!(PyTypeObject, tp_base)).read_only(),
    Member::new(c"__dictoffset__", abi::Py_T_PYSSIZET, offset_of!(PyTypeObject, tp_dictoffset))
        .read_only(),
    Member::END,
];

pub(super) static GETSETS: [GetSet; 10] = [
    GetSet::getter(c"__name__", Type::name).setter(|class: &Type, value| {
        let (class, name) = text_assignment(class, name!("__name__"), value)?;
        class.rename(name)
    }),
    GetSet::getter(c"__qualname__", Type::qualified_name).setter(|class: &Type, value| {
        let (class, name) = text_assignment(class, name!("__qualname__"), value)?;
        class.qualified_name.set(name.owned());
        Ok(())
    }),
    GetSet::getter(c"__bases__", |class: &Type| tuple_or_none(class.bases_field())).setter(
        |class: &Type, value| {
            let (class, bases) = assignment(class, name!("__bases__"), value)?;
            reassignment::set_bases(class, bases)
        },
    ),
    GetSet::getter(c"__mro__", |class: &Type| tuple_or_none(class.mro_field())),
    GetSet::getter(c"__module__", Type::module_name)
        .setter(|class: &Type, value| store(class, name!("__module__"), value)),
    GetSet::getter(c"__abstractmethods__", abstract_methods).setter(set_abstract_methods),
    GetSet::getter(c"__dict__", |class: &Type| MappingProxy::new(class.dict()?.as_object())),
    GetSet::getter(c"__doc__", doc)
        .setter(|class: &Type, value| store(class, name!("__doc__"), value)),
    GetSet::getter(c"__text_signature__", |class: &Type| {
        text_or_none(class.documentation().signature)
    }),
    GetSet::END,
];

fn tuple_or_none(field: &Field<Tuple>) -> Owned {
    field.get().map_or_else(none, Owned::into_object)
}

/// These attributes can be set on a mutable class, but never deleted.
fn assignment<'a>(
    class: &'a Type,
    name: &Str,
    value: Option<&'a Object>,
) -> PyResult<(&'a HeapType, &'a Object)> {
    class.check_mutable(name)?;
    class.as_heap().zip(value).ok_or_else(|| {
        raise!(
            TypeError,
            "cannot delete '{}' attribute of {} '{}'",
            name,
            wording::HEAP_TYPE,
            class
        )
    })
}

fn text_assignment<'a>(
    class: &'a Type,
    name: &Str,
    value: Option<&'a Object>,
) -> PyResult<(&'a HeapType, &'a Str)> {
    let (heap, value) = assignment(class, name, value)?;
    let wrong_type = || {
        raise!(TypeError, "can only assign string to {}.{}, not '{}'", class, name, value.class())
    };
    Ok((heap, value.downcast().ok_or_else(wrong_type)?))
}

fn store(class: &Type, name: &Str, value: Option<&Object>) -> PyResult<()> {
    let (class, value) = assignment(class, name, value)?;
    class.dict()?.set(name, value)
}

fn doc(class: &Type) -> PyResult<Owned> {
    if class.as_heap().is_none() && !class.slots().tp_doc.is_null() {
        return class.documentation().doc();
    }
    class.dict()?.get(name!("__doc__"))?.map_or_else(|| Ok(none()), |doc| doc.bound_to(None, class))
}

fn no_abstract_methods() -> Raised {
    raise!(AttributeError, "__abstractmethods__")
}

/// What `type` has under this name is the descriptor itself.
fn abstract_methods(class: &Type) -> PyResult<Owned> {
    class
        .dict()?
        .get(name!("__abstractmethods__"))?
        .filter(|_| !class.is(&super::TYPE_TYPE))
        .ok_or_else(no_abstract_methods)
}

fn set_abstract_methods(class: &Type, methods: Option<&Object>) -> PyResult<()> {
    let (name, is_abstract) =
        (name!("__abstractmethods__"), methods.map_or(Ok(false), Object::is_true)?);
    match methods {
        Some(methods) => class.dict()?.set(name, methods)?,
        None => drop(class.dict()?.remove(name)?.ok_or_else(no_abstract_methods)?),
    }
    if is_abstract {
        class.add_flags(abi::Py_TPFLAGS_IS_ABSTRACT)
    } else {
        class.remove_flags(abi::Py_TPFLAGS_IS_ABSTRACT)
    }
    Ok(())
}
