//! `type`: calling a class, and reading and writing its attributes.

use core::mem::offset_of;

use super::slots::{self, raw};
use super::{HeapType, building, reject_keywords, special, type_attributes};
use crate::abi::{PyHeapTypeObject, PyMemberDef, PyTypeObject};
use crate::exceptions;
use crate::prelude::*;
use crate::protocol::{self, attribute_name, directory, instances};

#[unsafe(export_name = "PyType_Type")]
pub static TYPE_TYPE: Type = {
    let mut metatype = Type::define(crate::capture::METATYPE_NAME)
        .doc(c"The class of classes. type(object) gives an object's class, and type(name, bases, dict) makes one.")
        .sizes(size_of::<PyHeapTypeObject>(), size_of::<PyMemberDef>())
        .dict_at(offset_of!(PyTypeObject, tp_dict))
        .weak_list_at(offset_of!(PyTypeObject, tp_weaklist))
        .vectorcall_at(offset_of!(PyTypeObject, tp_vectorcall))
        .flags(abi::Py_TPFLAGS_TYPE_SUBCLASS | abi::Py_TPFLAGS_ITEMS_AT_END)
        .subclassable()
        .container::<HeapType>()
        .construct(building::construct_class)
        .init(init)
        .call(Type::instantiate)
        .repr(|class: &Type| text!("<class '{}'>", class.shown_name()?))
        .get_attribute(get_attribute)
        .set_attribute(set_attribute)
        .methods(&METHODS)
        .members(&type_attributes::MEMBERS)
        .getsets(&type_attributes::GETSETS);
    metatype.0.tp_is_gc = slots::inquiry(|class: &Type| class.as_heap().is_some());
    metatype.build()
};

static METHODS: [Method; 7] = [
    Method::no_arguments(c"mro", |class: &Type| list_of(building::linearize(class)?)),
    Method::no_arguments(c"__subclasses__", list_subclasses),
    Method::keywords(c"__prepare__", |_: &Type, _, _| Dict::new()).of_class(),
    Method::one_argument(c"__instancecheck__", |class: &Type, object| {
        instances::is_plain_instance(object, class).map(boolean)
    }),
    Method::one_argument(c"__subclasscheck__", |class: &Type, other| {
        instances::is_plain_subclass(other, class).map(boolean)
    }),
    Method::no_arguments(c"__dir__", directory::of_class),
    Method::END,
];

fn list_of(classes: Vec<Owned<Type>>) -> PyResult<Owned<List>> {
    let list = List::new()?;
    classes.iter().try_for_each(|class| list.push(class))?;
    Ok(list)
}

fn list_subclasses(class: &Type) -> PyResult<Owned<List>> {
    let list = exceptions::built_in_subclasses(class)?;
    for subclass in class.subclasses()? {
        if !subclass.is(&*exceptions::exception_group()?) {
            list.push(&subclass)?;
        }
    }
    Ok(list)
}

impl Type {
    /// `type.__call__`: `__new__`, and then `__init__` if that gave an instance.
    pub fn instantiate(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned> {
        if self.is(&TYPE_TYPE) {
            match arguments.as_slice() {
                [object] => {
                    return reject_keywords(&"type", keywords)
                        .map(|()| object.class().owned_object());
                }
                [_, _, _] => {}
                _ => return Err(raise!(TypeError, "type() takes 1 or 3 arguments")),
            }
        }
        let instance = protocol::check_result(self, self.construct_as(self, arguments, keywords))?;
        if let Some(init) = instance.class().slots().tp_init.filter(|_| instance.is_a(self)) {
            // SAFETY: the slot is the instance's class's own, and borrows its arguments.
            Raised::check(unsafe { init(instance.as_ptr(), arguments.as_ptr(), raw(keywords)) })?;
        }
        Ok(instance)
    }

    /// Runs this class's `tp_new` to make an instance of `subclass`.
    #[inline]
    pub(super) fn construct_as(
        &self,
        subclass: &Type,
        arguments: &Tuple,
        keywords: Option<&Dict>,
    ) -> PyResult<Owned> {
        let new = self
            .slots()
            .tp_new
            .ok_or_else(|| raise!(TypeError, "cannot create '{}' instances", self))?;
        // SAFETY: the slot takes any subclass, and returns a new reference or NULL.
        unsafe {
            Owned::from_result(new(subclass.as_type_ptr(), arguments.as_ptr(), raw(keywords)))
        }
    }

    /// As for any object, but the class's whole MRO stands in for an instance's dict.
    pub(crate) fn find_attribute(&self, name: &Str) -> PyResult<Option<Owned>> {
        let of_metaclass = self.class().lookup(name)?;
        if !of_metaclass.as_deref().is_some_and(Object::overrides_instance_dict)
            && let Some(own) = self.lookup(name)?
        {
            return own.bound_to(None, self).map(Some);
        }
        of_metaclass.map(|attribute| attribute.bound_to(Some(self), self.class())).transpose()
    }

    pub(super) fn check_mutable(&self, attribute: &Str) -> PyResult<()> {
        if self.has_flag(abi::Py_TPFLAGS_IMMUTABLETYPE) {
            return Err(raise!(
                TypeError,
                "cannot set {} attribute of immutable type '{}'",
                ReprOf(attribute),
                self
            ));
        }
        Ok(())
    }

    #[cold]
    pub(super) fn lacks_attribute(&self, name: &Str) -> Raised {
        raise!(AttributeError, "type object '{}' has no attribute '{}'", Clipped(self, 100), name)
    }
}

fn init(_: &Type, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
    match arguments.len() {
        1 => reject_keywords(&"type.__init__", keywords),
        3 => Ok(()),
        _ => Err(raise!(TypeError, "type.__init__() takes 1 or 3 arguments")),
    }
}

fn get_attribute(class: &Type, name: &Object) -> PyResult<Owned> {
    let name = attribute_name(name)?;
    class.find_attribute(name)?.ok_or_else(|| class.lacks_attribute(name))
}

fn set_attribute(class: &Type, name: &Object, value: Option<&Object>) -> PyResult<()> {
    let name = attribute_name(name)?;
    class.check_mutable(name)?;
    if let Some(result) =
        class.class().lookup(name)?.and_then(|descriptor| descriptor.assign_through(class, value))
    {
        return result;
    }
    // The old value's deallocator must not see slots that still stand for it.
    let dict = class.dict()?;
    let old_value = dict.get(name)?;
    match value {
        Some(value) => dict.set(name, value)?,
        None if old_value.is_some() => drop(dict.remove(name)?),
        None => {
            return Err(protocol::note_missing_attribute(class.lacks_attribute(name), class, name));
        }
    }
    special::follow_assignment(class, name)
}
