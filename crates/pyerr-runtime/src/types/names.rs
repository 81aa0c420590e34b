//! A class's names. A static type has only `tp_name`, which holds its module too.

use super::documentation::last_component;
use crate::prelude::*;

impl Type {
    /// `__name__`.
    pub fn name(&self) -> PyResult<Owned<Str>> {
        let stored = self.as_heap().and_then(|heap| heap.name.get());
        stored.map_or_else(|| Str::from_utf8(last_component(self.c_name().to_bytes())), Ok)
    }

    /// `__qualname__`.
    pub fn qualified_name(&self) -> PyResult<Owned<Str>> {
        self.as_heap().and_then(|heap| heap.qualified_name.get()).map_or_else(|| self.name(), Ok)
    }

    /// `__module__`.
    pub fn module_name(&self) -> PyResult<Owned> {
        if self.as_heap().is_some() {
            return self
                .dict()?
                .get(name!("__module__"))?
                .ok_or_else(|| raise!(AttributeError, "__module__"));
        }
        let name = self.c_name().to_bytes();
        match memchr::memrchr(b'.', name) {
            Some(dot) => Ok(Str::from_utf8(&name[..dot])?.into_object()),
            None => Ok(name!("builtins").owned_object()),
        }
    }

    /// As `PyType_GetFullyQualifiedName`: C's `%N`.
    pub fn fully_qualified_name(&self) -> PyResult<Owned<Str>> {
        self.fully_qualified_name_with('.')
    }

    /// The same, with `separator` after the module of a heap class: C's `%#N` has a colon.
    pub fn fully_qualified_name_with(&self, separator: char) -> PyResult<Owned<Str>> {
        if self.as_heap().is_none() {
            return Str::from_utf8(self.c_name().to_bytes());
        }
        let (module, name) = (self.module_name()?, self.qualified_name()?);
        match module
            .downcast::<Str>()
            .filter(|module| !module.is_text("builtins") && !module.is_text("__main__"))
        {
            Some(module) => text!("{}{}{}", module, separator, name),
            None => Ok(name),
        }
    }

    /// The name in the default reprs of a class and its instances.
    pub(super) fn shown_name(&self) -> PyResult<Owned<Str>> {
        let module = self.module_name().map_err(Raised::ignore).ok();
        match module
            .as_deref()
            .and_then(Object::downcast::<Str>)
            .filter(|module| !module.is_text("builtins"))
        {
            Some(module) => text!("{}.{}", module, self.qualified_name()?),
            None => text!("{}", self),
        }
    }
}
