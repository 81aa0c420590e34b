//! `dir()`: the names of an object's attributes.

use crate::prelude::*;

impl Object {
    /// Python's `dir`.
    pub fn directory(&self) -> PyResult<Owned<List>> {
        let method = self.special_method(name!("__dir__"))?;
        sorted(
            &*method
                .ok_or_else(|| raise!(TypeError, "object does not provide __dir__"))?
                .call(&[])?,
        )
    }
}

/// Python's `sorted`.
pub(crate) fn sorted(iterable: &Object) -> PyResult<Owned<List>> {
    let list = List::new()?;
    iterable.iterate()?.try_for_each(|item| list.push(&*item?))?;
    list.sort(None, false)?;
    Ok(list)
}

fn with_class_names(names: &Dict, class: &Type) -> PyResult<Owned<List>> {
    for ancestor in class.ancestors() {
        ancestor.dict()?.iter().try_for_each(|(name, value)| names.set(&name, &value))?;
    }
    names.keys()
}

/// `type.__dir__`.
pub(crate) fn of_class(class: &Type) -> PyResult<Owned<List>> {
    with_class_names(&*Dict::new()?, class)
}

/// `object.__dir__`.
pub(crate) fn of_instance(object: &Object) -> PyResult<Owned<List>> {
    let own = object.optional_attribute(name!("__dict__"))?;
    let names = own.as_deref().and_then(Object::downcast).map_or_else(Dict::new, Dict::copy)?;
    let claimed = object.optional_attribute(name!("__class__"))?;
    claimed
        .as_deref()
        .and_then(Object::downcast)
        .map_or_else(|| names.keys(), |class| with_class_names(&names, class))
}
