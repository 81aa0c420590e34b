//! How `object` finds and stores attributes: descriptors on the class, and the instance's dict.

use super::{attribute_name, note_missing_attribute};
use crate::prelude::*;
use crate::types::slots::raw;
use crate::types::{OBJECT_TYPE, Slot};

/// Gets an attribute as `object` does: the default `tp_getattro`.
#[export]
fn PyObject_GenericGetAttr(object: &Object, name: &Object) -> PyResult<Owned> {
    let name = attribute_name(name)?;
    object
        .find_generic_attribute(name)?
        .ok_or_else(|| note_missing_attribute(object.no_attribute(name), object, name))
}

/// Sets an attribute as `object` does, or deletes it if `value` is NULL: the default `tp_setattro`.
#[export]
fn PyObject_GenericSetAttr(object: &Object, name: &Object, value: Option<&Object>) -> PyResult<()> {
    let name = attribute_name(name)?;
    let class = object.class().owned();
    let inherited = class.lookup(name)?;
    if let Some(result) =
        inherited.as_ref().and_then(|descriptor| descriptor.assign_through(object, value))
    {
        return result;
    }
    let class_name = Clipped(&*class, 100);
    let missing = if object.dict_field().is_some() {
        let dict = object.instance_dict()?;
        match value {
            Some(value) => return dict.set(name, value),
            None if dict.remove(name)?.is_some() => return Ok(()),
            None => object.no_attribute(name),
        }
    } else if inherited.is_some() {
        return Err(raise!(
            AttributeError,
            "'{}' object attribute '{}' is read-only",
            class_name,
            name
        ));
    } else if class.shares(Slot::SET_ATTRIBUTE, &OBJECT_TYPE) {
        raise!(
            AttributeError,
            "'{}' object has no attribute '{}' and no __dict__ for setting new attributes",
            class_name,
            name
        )
    } else {
        object.no_attribute(name)
    };
    Err(note_missing_attribute(missing, object, name))
}

impl Object {
    /// Where the instance keeps its `__dict__`, if its class gives it one.
    pub fn dict_field(&self) -> Option<&Field> {
        let class = self.class();
        let offset = match class.slots().tp_dictoffset {
            _ if class.has_flag(abi::Py_TPFLAGS_MANAGED_DICT) => return self.managed_dict(),
            0 => return None,
            from_end @ ..0 => {
                // SAFETY: only a class of variable size counts from the end.
                let items = unsafe { (*self.as_ptr().cast::<abi::PyVarObject>()).ob_size };
                class.instance_size(items.unsigned_abs()).cast_signed() + from_end
            }
            offset => offset,
        };
        // SAFETY: the class says that its instances keep a reference there.
        Some(unsafe { Field::at(self.as_ptr().byte_offset(offset).cast()) })
    }

    /// The instance's or module's `__dict__`, made if need be.
    pub fn instance_dict(&self) -> PyResult<Owned<Dict>> {
        let field = self
            .dict_field()
            .ok_or_else(|| raise!(AttributeError, "This object has no __dict__"))?;
        if let Some(dict) = self.existing_dict()? {
            return Ok(dict);
        }
        let dict = Dict::new()?;
        field.set(dict.owned_object());
        Ok(dict)
    }

    /// Replaces the `__dict__`. No value drops it.
    pub fn set_instance_dict(&self, dict: Option<&Object>) -> PyResult<()> {
        let checks_value = versions::NEW_DICTS_ARE_CHECKED_FIRST || self.dict_field().is_some();
        if let Some(other) = dict.filter(|dict| checks_value && dict.downcast::<Dict>().is_none()) {
            return Err(raise!(
                TypeError,
                "__dict__ must be set to a dictionary, not a '{}'",
                Clipped(other.class(), 200)
            ));
        }
        let field = self
            .dict_field()
            .ok_or_else(|| raise!(AttributeError, "This object has no __dict__"))?;
        field.set(dict.map(Object::owned));
        Ok(())
    }

    fn existing_dict(&self) -> PyResult<Option<Owned<Dict>>> {
        match self.downcast::<Type>() {
            Some(class) => class.dict().map(Some),
            None => Ok(self
                .dict_field()
                .and_then(Field::get)
                .and_then(|dict| dict.downcast_into().ok())),
        }
    }

    fn own_attribute(&self, name: &Str) -> PyResult<Option<Owned>> {
        self.existing_dict()?.map_or(Ok(None), |dict| dict.get(name))
    }

    #[inline]
    pub(super) fn has_generic_attributes(&self) -> bool {
        self.class().shares(Slot::GET_ATTRIBUTE, &OBJECT_TYPE)
    }

    /// Whether this class attribute takes precedence over an instance's dict when it is read.
    pub(crate) fn overrides_instance_dict(&self) -> bool {
        let slots = self.class().slots();
        slots.tp_descr_get.is_some() && slots.tp_descr_set.is_some()
    }

    /// Lets this class attribute handle an assignment to `instance`, if it is a data descriptor.
    pub(crate) fn assign_through(
        &self,
        instance: &Object,
        value: Option<&Object>,
    ) -> Option<PyResult<()>> {
        let set = self.class().slots().tp_descr_set?;
        // SAFETY: the slot is the class's own, and borrows its arguments.
        Some(Raised::check(unsafe { set(self.as_ptr(), instance.as_ptr(), raw(value)) }).map(drop))
    }

    /// `None` if neither the class nor the instance has the name.
    pub(crate) fn find_generic_attribute(&self, name: &Str) -> PyResult<Option<Owned>> {
        let inherited = self.class().lookup(name)?;
        if !inherited.as_deref().is_some_and(Object::overrides_instance_dict)
            && let Some(own) = self.own_attribute(name)?
        {
            return Ok(Some(own));
        }
        inherited.map(|attribute| attribute.bound_to(Some(self), self.class())).transpose()
    }

    /// The attribute, if it is a method that can be called with `self` first instead of being bound.
    pub(super) fn unbound_method(&self, name: &Str) -> PyResult<Option<Owned>> {
        if !self.has_generic_attributes() {
            return Ok(None);
        }
        let method = self
            .class()
            .lookup(name)?
            .filter(|found| found.class().has_flag(abi::Py_TPFLAGS_METHOD_DESCRIPTOR));
        Ok(if method.is_some() && self.own_attribute(name)?.is_none() { method } else { None })
    }
}
