//! `sys.modules`, and the modules that the library provides.

use super::spec::{self, IMPORTER_TYPE};
use super::{builtins, string_io, sys};
use crate::prelude::*;
use crate::{gc, hooks, types};

static TABLE: Root<Dict> = Root::empty();

/// `sys.modules`.
pub fn modules() -> PyResult<Owned<Dict>> {
    TABLE.get().map_or_else(|| create_table(&*sys::module()?), Ok)
}

/// The table that holds the modules which are there from the start.
pub(super) fn create_table(sys: &Object) -> PyResult<Owned<Dict>> {
    TABLE.get_or_create(|| {
        let (table, builtins) = (Dict::new()?, builtins()?);
        let main = types::new_module(name!("__main__"), &[Method::END])?;
        main.set_attribute(name!("__loader__"), Some(&IMPORTER_TYPE))?;
        main.set_attribute(name!("__builtins__"), Some(&builtins))?;
        table.set(name!("sys"), sys)?;
        table.set(name!("builtins"), &builtins)?;
        table.set(name!("__main__"), &main)?;
        Ok(table)
    })
}

pub fn imported_module(name: &Object) -> PyResult<Option<Owned>> {
    modules()?.get(name)
}

/// The module with this full name, importing its packages first.
pub fn import(name: &Str) -> PyResult<Owned> {
    (hooks::get().import)(name)
}

/// Makes one of the library's own modules, if this is the name of one.
pub fn native_module(name: &Str) -> PyResult<Option<Owned>> {
    let create = if name.is_text("sys") {
        sys::module
    } else if name.is_text("builtins") {
        builtins
    } else if name.is_text("io") || name.is_text("_io") {
        string_io::create_module
    } else if let Some(native) =
        hooks::get().modules.iter().find(|native| name.is_text(native.name))
    {
        native.create
    } else {
        return Ok(None);
    };
    let module = create()?;
    spec::mark_built_in(&*module.instance_dict()?, name)?;
    Ok(Some(module))
}

/// The module of that name in `sys.modules`, where an empty one is put if need be.
pub fn add_module(name: &Object) -> PyResult<Owned> {
    if let Some(module) = imported_module(name)?.filter(|module| module.is_a(&types::MODULE_TYPE)) {
        return Ok(module);
    }
    let module =
        types::new_module(name.downcast().ok_or_else(indicator::bad_argument)?, &[Method::END])?;
    modules()?.set(name, &module)?;
    Ok(module)
}

/// Empties and releases the imported modules, newest first. `sys` goes last, so that deallocators
/// still have the standard streams.
pub(crate) fn release_modules() {
    let (Some(table), Some(sys)) = (TABLE.get(), sys::existing_attributes()) else { return };
    indicator::preserving(|| {
        for name in
            [name!("last_exc"), name!("last_type"), name!("last_value"), name!("last_traceback")]
        {
            sys.remove(name).map_or_else(Raised::ignore, drop);
        }
        for (name, original) in
            [(name!("stdout"), name!("__stdout__")), (name!("stderr"), name!("__stderr__"))]
        {
            sys.get(original)
                .and_then(|stream| sys.set(name, &stream.unwrap_or_else(none)))
                .unwrap_or_else(Raised::ignore);
        }
        let mut released: Vec<Owned> = Vec::new();
        if released.try_reserve(table.len()).is_ok() {
            released.extend(table.iter().map(|(_, module)| module));
        }
        table.remove_all();
        for module in released.into_iter().rev().filter(|module| module.is_a(&types::MODULE_TYPE)) {
            match module.instance_dict() {
                Ok(names) if names.is(&sys) => {}
                Ok(names) => names.remove_all(),
                Err(raised) => raised.ignore(),
            }
        }
        gc::collect();
        sys.remove_all();
    });
}
