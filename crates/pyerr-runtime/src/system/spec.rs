//! A module's `__spec__`: where it came from, as the import system recorded it.

use core::cell::Cell;
use core::mem::offset_of;

use crate::prelude::*;

pub static IMPORTER_TYPE: Type = Type::define(c"_frozen_importlib.BuiltinImporter").build();

pub static NAMESPACE_LOADER_TYPE: Type =
    Type::define(c"_frozen_importlib_external.NamespaceLoader").build();

pub static SPEC_TYPE: Type = Type::define(c"_frozen_importlib.ModuleSpec")
    .size_of::<Spec>()
    .container::<Spec>()
    .repr(Spec::repr)
    .members(MEMBERS)
    .getsets(PROPERTIES)
    .build();

static MEMBERS: &[Member] = &[
    Member::object(c"loader", offset_of!(Spec, loader)),
    Member::object(c"origin", offset_of!(Spec, origin)),
    Member::object(c"loader_state", offset_of!(Spec, loader_state)),
    Member::object(c"submodule_search_locations", offset_of!(Spec, folders)),
    Member::END,
];

static PROPERTIES: &[GetSet] = &[
    GetSet::getter(c"name", Spec::name),
    GetSet::getter(c"parent", Spec::parent),
    GetSet::getter(c"cached", |_: &Spec| none()),
    GetSet::getter(c"has_location", |this: &Spec| boolean(this.has_location.get())),
    GetSet::getter(c"_initializing", |this: &Spec| boolean(this.is_initializing.get())),
    GetSet::END,
];

#[repr(C)]
pub struct Spec {
    header: Object,
    name: Field<Str>,
    loader: Field,
    origin: Field,
    loader_state: Field,
    /// Where a package keeps its modules.
    folders: Field,
    /// Whether the origin is a file.
    has_location: Cell<bool>,
    pub is_initializing: Cell<bool>,
}

view!(Spec: Object, |object| object.is_exactly(&SPEC_TYPE));
container!(Spec { name, loader, origin, loader_state, folders });

impl Spec {
    pub fn new(
        name: &Str,
        loader: &Object,
        file: Option<&Str>,
        folders: Option<&List>,
    ) -> PyResult<Owned<Self>> {
        let spec = SPEC_TYPE.allocate::<Self>(0)?;
        spec.name.set(name.owned());
        spec.loader.set(loader.owned());
        spec.origin.set(file.map(View::owned_object));
        spec.folders.set(folders.map(View::owned_object));
        spec.has_location.set(file.is_some());
        Ok(spec)
    }

    /// The spec of a module that came from no file.
    pub fn built_in(name: &Str) -> PyResult<Owned<Self>> {
        let spec = Self::new(name, &IMPORTER_TYPE, None, None)?;
        spec.origin.set(name!("built-in").owned_object());
        Ok(spec)
    }

    pub fn name(&self) -> Owned<Str> {
        self.name.get().unwrap_or_else(|| name!("").owned())
    }

    pub fn file(&self) -> Option<Owned> {
        self.origin.get().filter(|_| self.has_location.get())
    }

    /// The package that relative imports start from.
    fn parent(&self) -> PyResult<Owned<Str>> {
        let name = self.name();
        if self.folders.is_set() {
            return Ok(name);
        }
        name.substring(0, name.last_dot().unwrap_or(0))
    }

    /// Gives a new module the attributes that it has not set itself, as far as it takes attributes.
    pub fn describe(&self, module: &Object) -> PyResult<()> {
        let set = |name, value: &Object| {
            module.set_attribute(name, Some(value)).or_else(|no| no.catch(&exc::AttributeError))
        };
        let offer = |name, value: Option<Owned>| {
            let is_unset = module.optional_attribute(name)?.is_none_or(|old| old.is_none());
            value.filter(|_| is_unset).map_or(Ok(()), |value| set(name, &value))
        };
        offer(name!("__name__"), Some(self.name().into_object()))?;
        offer(name!("__loader__"), self.loader.get())?;
        offer(name!("__package__"), Some(self.parent()?.into_object()))?;
        set(name!("__spec__"), self)?;
        offer(name!("__path__"), self.folders.get())?;
        offer(name!("__file__"), self.file())
    }

    fn repr(&self) -> PyResult<Owned<Str>> {
        let (mut text, loader) = (Text::new(), self.loader.get().unwrap_or_else(none));
        write_text!(text, "ModuleSpec(name={}, loader={}", ReprOf(&self.name()), ReprOf(&loader))?;
        for (label, field) in
            [("origin", &self.origin), ("submodule_search_locations", &self.folders)]
        {
            if let Some(value) = field.get().filter(|value| !value.is_none()) {
                write_text!(text, ", {}={}", label, ReprOf(&value))?;
            }
        }
        text!("{})", text)
    }
}

impl Str {
    /// In the full name of a module, where the name of its package ends.
    pub fn last_dot(&self) -> Option<usize> {
        (0..self.len()).rfind(|&index| self.code_point(index) == Some('.'.into()))
    }

    /// The name of a module within its package.
    pub fn after_last_dot(&self) -> PyResult<Owned<Self>> {
        self.substring(self.last_dot().map_or(0, |dot| dot + 1), self.len())
    }
}

/// Records in the attributes of one of the library's own modules that it came from no file.
pub(super) fn mark_built_in(attributes: &Dict, name: &Str) -> PyResult<()> {
    attributes.set(name!("__package__"), name!(""))?;
    attributes.set(name!("__loader__"), &IMPORTER_TYPE)?;
    attributes.set(name!("__spec__"), &*Spec::built_in(name)?)
}
