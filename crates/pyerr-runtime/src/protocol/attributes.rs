//! Getting and setting attributes through a class's slots.

use crate::prelude::*;
use crate::types::slots::raw;
use crate::types::{MODULE_TYPE, Module, Slot, TYPE_TYPE};

/// An attribute name as C passes it.
#[inline]
pub fn attribute_name(name: &Object) -> PyResult<&Str> {
    name.downcast().ok_or_else(|| {
        raise!(TypeError, "attribute name must be string, not '{}'", Clipped(name.class(), 200))
    })
}

/// If the error is an AttributeError that does not yet say what was missing from what, makes it say so.
#[cold]
pub fn note_missing_attribute(raised: Raised, object: &Object, name: &Str) -> Raised {
    if !indicator::matches(&exc::AttributeError) {
        return raised;
    }
    let error = raised.into_exception();
    if error.is_a(&exc::AttributeError) {
        let fields = error.as_ptr().cast::<abi::PyAttributeErrorObject>();
        // SAFETY: an AttributeError has these fields.
        let (name_field, object_field): (&Field, &Field) =
            unsafe { (Field::at(&raw mut (*fields).name), Field::at(&raw mut (*fields).obj)) };
        if !name_field.is_set() && !object_field.is_set() {
            name_field.set(name.owned_object());
            object_field.set(object.owned());
        }
    }
    indicator::reraise(error)
}

pub(crate) fn absent_if_attribute_error(raised: Raised) -> PyResult<Option<Owned>> {
    raised.catch(&exc::AttributeError).map(|()| None)
}

/// The UTF-8 that the slots of the oldest protocol take. A NUL follows it.
fn c_name(name: &Str) -> PyResult<*mut c_char> {
    Ok(name.as_utf8()?.as_ptr().cast_mut().cast())
}

impl Object {
    pub fn attribute(&self, name: &Str) -> PyResult<Owned> {
        self.attribute_from_slot(name).map_err(|raised| note_missing_attribute(raised, self, name))
    }

    fn attribute_from_slot(&self, name: &Str) -> PyResult<Owned> {
        let slots = self.class().slots();
        // SAFETY: either slot is the class's own, and returns a new reference or NULL.
        unsafe {
            match (slots.tp_getattro, slots.tp_getattr) {
                (Some(get), _) => Owned::from_result(get(self.as_ptr(), name.as_ptr())),
                (None, Some(get)) => Owned::from_result(get(self.as_ptr(), c_name(name)?)),
                (None, None) => Err(self.no_attribute(name)),
            }
        }
    }

    /// As `PyObject_GetAttrString`.
    pub fn attribute_by_c_name(&self, name: &CStr) -> PyResult<Owned> {
        match self.class().slots().tp_getattr {
            // SAFETY: the slot is the class's own, and returns a new reference or NULL.
            Some(get) => unsafe {
                Owned::from_result(get(self.as_ptr(), name.as_ptr().cast_mut()))
            },
            None => self.attribute(&*Str::from_utf8(name.to_bytes())?),
        }
    }

    /// The attribute, or `None` in place of AttributeError. The common classes are spared raising one.
    pub fn optional_attribute(&self, name: &Str) -> PyResult<Option<Owned>> {
        // As in libpython, a miss on an instance or a module passes on an error that was already set.
        let unless_pending = |found: Option<Owned>| {
            found.map_or_else(|| indicator::check().map(|()| None), |found| Ok(Some(found)))
        };
        let gets_like = |class| self.class().shares(Slot::GET_ATTRIBUTE, class);
        let found = if self.has_generic_attributes() {
            self.find_generic_attribute(name).and_then(unless_pending)
        } else if let Some(class) = self.downcast::<Type>().filter(|_| gets_like(&TYPE_TYPE)) {
            class.find_attribute(name)
        } else if let Some(module) = self.downcast::<Module>().filter(|_| gets_like(&MODULE_TYPE)) {
            module.find_attribute(name).and_then(unless_pending)
        } else {
            self.attribute_from_slot(name).map(Some)
        };
        found.or_else(absent_if_attribute_error)
    }

    /// As `PyObject_GetOptionalAttrString`.
    pub fn optional_attribute_by_c_name(&self, name: &CStr) -> PyResult<Option<Owned>> {
        if self.class().slots().tp_getattr.is_some() {
            return self.attribute_by_c_name(name).map(Some).or_else(absent_if_attribute_error);
        }
        self.optional_attribute(&*Str::from_utf8(name.to_bytes())?)
    }

    /// As `PyObject_SetAttrString`.
    pub fn set_attribute_by_c_name(&self, name: &CStr, value: Option<&Object>) -> PyResult<()> {
        let Some(set) = self.class().slots().tp_setattr else {
            return self.set_attribute(&*Str::from_utf8(name.to_bytes())?, value);
        };
        // SAFETY: the slot is the class's own, and borrows its arguments.
        Raised::check(unsafe { set(self.as_ptr(), name.as_ptr().cast_mut(), raw(value)) }).map(drop)
    }

    /// No value deletes.
    pub fn set_attribute(&self, name: &Str, value: Option<&Object>) -> PyResult<()> {
        let slots = self.class().slots();
        // SAFETY: either slot is the class's own, and borrows its arguments.
        let status = unsafe {
            match (slots.tp_setattro, slots.tp_setattr) {
                (Some(set), _) => set(self.as_ptr(), name.as_ptr(), raw(value)),
                (None, Some(set)) => set(self.as_ptr(), c_name(name)?, raw(value)),
                (None, None) => {
                    let is_readable = slots.tp_getattro.is_some() || slots.tp_getattr.is_some();
                    let amount = if is_readable { "only read-only" } else { "no" };
                    let action = if value.is_some() { "assign to" } else { "del" };
                    let class = Clipped(self.class(), 100);
                    return Err(raise!(
                        TypeError,
                        "'{}' object has {} attributes ({} .{})",
                        class,
                        amount,
                        action,
                        name
                    ));
                }
            }
        };
        Raised::check(status).map(drop)
    }

    #[cold]
    pub(crate) fn no_attribute(&self, name: &dyn Piece) -> Raised {
        raise!(
            AttributeError,
            "'{}' object has no attribute '{}'",
            Clipped(self.class(), 100),
            name
        )
    }

    /// What this class attribute gives when it is read from `instance`, or else from `owner` itself.
    pub fn bound_to(&self, instance: Option<&Object>, owner: &Type) -> PyResult<Owned> {
        let Some(get) = self.class().slots().tp_descr_get else { return Ok(self.owned()) };
        // SAFETY: the slot is the class's own, and returns a new reference or NULL.
        unsafe { Owned::from_result(get(self.as_ptr(), raw(instance), owner.as_ptr())) }
    }

    /// A special method, bound. It is looked for on the class alone.
    pub fn special_method(&self, name: &Str) -> PyResult<Option<Owned>> {
        self.class()
            .lookup(name)?
            .map(|method| method.bound_to(Some(self), self.class()))
            .transpose()
    }
}
