//! The state that a program can replace through the `warnings` module, and that exists before it does.

use pyerr_runtime::prelude::*;
use pyerr_runtime::system;

use super::filters;

/// An attribute of the module. While there is none, the last value seen holds.
pub struct Setting<T: View> {
    name: fn() -> &'static Str,
    initial: fn() -> PyResult<Owned<T>>,
    wrong_type: fn(&Object) -> Raised,
    last_seen: Root<T>,
}

pub static FILTERS: Setting<List> = Setting {
    name: || name!("filters"),
    initial: filters::defaults,
    wrong_type: |_| raise!(ValueError, "_warnings.filters must be a list"),
    last_seen: Root::empty(),
};

pub static DEFAULT_ACTION: Setting<Str> = Setting {
    name: || name!("defaultaction"),
    initial: || Ok(name!("default").owned()),
    wrong_type: |found| {
        raise!(
            TypeError,
            "_warnings.defaultaction must be a string, not '{}'",
            Clipped(found.class(), 200)
        )
    },
    last_seen: Root::empty(),
};

pub static ONCE_REGISTRY: Setting<Dict> = Setting {
    name: || name!("onceregistry"),
    initial: Dict::new,
    wrong_type: |found| {
        raise!(
            TypeError,
            "_warnings.onceregistry must be a dict, not '{}'",
            Clipped(found.class(), 200)
        )
    },
    last_seen: Root::empty(),
};

pub fn module_name() -> &'static Str {
    name!("warnings")
}

impl<T: View> Setting<T> {
    pub fn get(&'static self) -> PyResult<Owned<T>> {
        let module = system::imported_module(module_name())?;
        if let Some(value) =
            module.map_or(Ok(None), |module| module.optional_attribute((self.name)()))?
        {
            self.last_seen.set(value.downcast_into().map_err(|value| (self.wrong_type)(&value))?);
        }
        self.last_seen.get_or_create(self.initial)
    }

    pub fn add_to(&'static self, attributes: &Dict) -> PyResult<()> {
        attributes.set((self.name)(), self.last_seen.get_or_create(self.initial)?.as_object())
    }
}
