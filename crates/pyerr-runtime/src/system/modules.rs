//! `sys.modules`, and what the importer records on a module.

use super::{builtins, sys};
use crate::prelude::*;
use crate::{gc, types};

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
        let released: Vec<Owned> = table.iter().map(|(_, module)| module).collect();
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

pub static IMPORTER_TYPE: Type = Type::define(c"_frozen_importlib.BuiltinImporter").build();

pub static SPEC_TYPE: Type = Type::define(c"_frozen_importlib.ModuleSpec")
    .size_of::<Spec>()
    .container::<Spec>()
    .repr(Spec::repr)
    .getsets(SPEC_FIELDS)
    .build();

static SPEC_FIELDS: &[GetSet] = &[
    GetSet::getter(c"name", |this: &Spec| this.name.get().unwrap_or_else(none)),
    GetSet::getter(c"loader", |_: &Spec| IMPORTER_TYPE.owned()),
    GetSet::getter(c"origin", |_: &Spec| name!("built-in").owned()),
    GetSet::getter(c"has_location", |_: &Spec| boolean(false)),
    GetSet::END,
];

/// A module's `__spec__`, which its repr reads.
#[repr(C)]
struct Spec {
    header: Object,
    name: Field,
}

view!(Spec: Object, |object| object.is_exactly(&SPEC_TYPE));
container!(Spec { name });

impl Spec {
    fn repr(&self) -> PyResult<Owned<Str>> {
        let name = self.name.get().unwrap_or_else(none);
        text!(
            "ModuleSpec(name={}, loader={}, origin='built-in')",
            ReprOf(&name),
            ReprOf(&IMPORTER_TYPE)
        )
    }
}

/// Records in a module's attributes that it came from no file.
pub(super) fn mark_built_in(attributes: &Dict, name: &Str) -> PyResult<()> {
    let spec = SPEC_TYPE.allocate::<Spec>(0)?;
    spec.name.set(name.owned_object());
    attributes.set(name!("__package__"), name!(""))?;
    attributes.set(name!("__loader__"), &IMPORTER_TYPE)?;
    attributes.set(name!("__spec__"), &spec)
}
