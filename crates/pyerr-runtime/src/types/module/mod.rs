//! The module object.

mod definition;

use core::cell::Cell;
use core::mem::offset_of;
use core::ops::ControlFlow;
use core::ptr;

pub use definition::{MODULE_DEFINITION_TYPE, ModuleDefinition};

use super::bind_arguments;

use super::kind_of;
use crate::abi::PyModuleDef;
use crate::prelude::*;
use crate::protocol::{absent_if_attribute_error, attribute_name};
use crate::system::{NAMESPACE_LOADER_TYPE, Spec};
use crate::{hooks, memory};

#[repr(C)]
pub struct Module {
    header: Object,
    pub dict: Field<Dict>,
    pub definition: Cell<*mut PyModuleDef>,
    /// The list of weak references has libpython's offset, which is one of these two.
    early_weak_list: [*mut c_void; HAS_SLOTS_INLINE as usize],
    pub state: Cell<*mut c_void>,
    weak_list: [*mut c_void; !HAS_SLOTS_INLINE as usize],
    /// The name that it was made with.
    original_name: Field,
    _room_for_slots: [usize; 6 * HAS_SLOTS_INLINE as usize],
}

const HAS_SLOTS_INLINE: bool = versions::HAS_UNIFIED_SLOTS;

view!(Module: Object, |object| object.is_a(&MODULE_TYPE));

#[unsafe(export_name = "PyModule_Type")]
pub static MODULE_TYPE: Type = Type::define(c"module")
    .doc(c"A named collection of attributes.")
    .size_of::<Module>()
    .container::<Module>()
    .dict_at(offset_of!(Module, dict))
    .weak_list_at(if HAS_SLOTS_INLINE {
        offset_of!(Module, early_weak_list)
    } else {
        offset_of!(Module, weak_list)
    })
    .subclassable()
    .construct(|class, _, _| Module::empty(class))
    .init(Module::init)
    .repr(Module::describe)
    .get_attribute(Module::get_attribute)
    .methods(&METHODS)
    .members(&MEMBERS)
    .build();

static METHODS: [Method; 2] = [Method::no_arguments(c"__dir__", Module::names), Method::END];
static MEMBERS: [Member; 2] =
    [Member::object(c"__dict__", offset_of!(Module, dict)).read_only(), Member::END];

/// A module with `functions`, a table that ends with `Method::END`. Each gets the module as `self`.
pub fn new_module(name: &Str, functions: &'static [Method]) -> PyResult<Owned> {
    let module = Module::new(name)?;
    module.add_functions(functions.iter().take_while(|function| !function.is_end()))?;
    Ok(module.into_object())
}

impl Module {
    pub fn new(name: &Object) -> PyResult<Owned<Self>> {
        let module = Self::empty(&MODULE_TYPE)?;
        module.introduce(name, &none())?;
        Ok(module)
    }

    fn empty(class: &Type) -> PyResult<Owned<Self>> {
        let module: Owned<Self> = class.allocate(0)?;
        module.dict.set(Dict::new()?);
        Ok(module)
    }

    fn init(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
        let [name, doc] = bind_arguments("module", ["name", "doc"], 1, 2, arguments, keywords)?
            .map(|given| given.unwrap_or_else(none));
        if name.downcast::<Str>().is_none() {
            return Err(raise!(
                TypeError,
                "module() argument 'name' must be str, not {}",
                kind_of(&name)
            ));
        }
        self.introduce(&name, &doc)
    }

    fn introduce(&self, name: &Object, doc: &Object) -> PyResult<()> {
        let dict = self.instance_dict()?;
        dict.set(name!("__name__"), name)?;
        dict.set(name!("__doc__"), doc)?;
        [name!("__package__"), name!("__loader__"), name!("__spec__")]
            .into_iter()
            .try_for_each(|key| dict.set(key, &none()))?;
        self.original_name.set(name.is_exactly(&crate::strings::STR_TYPE).then(|| name.owned()));
        Ok(())
    }

    pub fn add_functions(&self, functions: impl Iterator<Item = &'static Method>) -> PyResult<()> {
        definition::add_functions(self, &*self.name()?, functions)
    }

    fn entry(&self, key: &Str) -> PyResult<Option<Owned>> {
        self.dict.get().map_or(Ok(None), |dict| dict.get(key))
    }

    fn text_entry(&self, key: &Str) -> PyResult<Option<Owned<Str>>> {
        Ok(self.entry(key)?.and_then(|value| value.downcast_into().ok()))
    }

    pub fn name(&self) -> PyResult<Owned<Str>> {
        self.text_entry(name!("__name__"))?.ok_or_else(|| raise!(SystemError, "nameless module"))
    }

    pub fn filename(&self) -> PyResult<Owned<Str>> {
        self.text_entry(name!("__file__"))?
            .ok_or_else(|| raise!(SystemError, "module filename missing"))
    }

    /// The module's name, if it has a callable of that name, which whoever called the module may
    /// have meant.
    pub(crate) fn callable_namesake(&self) -> Option<Owned<Str>> {
        let name =
            self.name().map_err(Raised::ignore).ok().filter(|_| self.is_exactly(&MODULE_TYPE))?;
        self.optional_attribute(&name).map_err(Raised::ignore).ok()??.is_callable().then_some(name)
    }

    /// `None` if the module has neither the attribute nor a `__getattr__`.
    pub(crate) fn find_attribute(&self, name: &Str) -> PyResult<Option<Owned>> {
        match self.find_generic_attribute(name).or_else(absent_if_attribute_error)? {
            None => {
                self.entry(name!("__getattr__"))?.map(|fallback| fallback.call(&[name])).transpose()
            }
            found => Ok(found),
        }
    }

    fn get_attribute(&self, name: &Object) -> PyResult<Owned> {
        let name = attribute_name(name)?;
        if let Some(found) = self.find_attribute(name)? {
            return Ok(found);
        }
        let Some(module) = self.text_entry(name!("__name__"))? else {
            return Err(raise!(AttributeError, "module has no attribute '{}'", name));
        };
        let spec =
            self.entry(name!("__spec__"))?.and_then(|spec| spec.downcast_into::<Spec>().ok());
        let Some(spec) = spec.filter(|spec| spec.is_initializing.get()) else {
            return Err(raise!(AttributeError, "module '{}' has no attribute '{}'", module, name));
        };
        let mut source = Text::new();
        if let Some(file) = spec.file() {
            write_text!(source, " from '{}'", StrOf(&file))?;
        }
        Err(raise!(
            AttributeError,
            "partially initialized module '{}'{} has no attribute '{}' (most likely due to a circular import)",
            module,
            source,
            name
        ))
    }

    fn names(&self) -> PyResult<Owned> {
        match self.entry(name!("__dir__"))? {
            Some(custom) => custom.call(&[]),
            None => Ok(self.instance_dict()?.keys()?.into_object()),
        }
    }

    fn describe(&self) -> PyResult<Owned<Str>> {
        let present = |object: &Object, name| {
            Ok(object.optional_attribute(name)?.filter(|value| !value.is_none()))
        };
        let (name, file, origin, loader) = match present(self, name!("__spec__"))? {
            Some(spec) => {
                let origin = present(&spec, name!("origin"))?;
                let is_file =
                    origin.is_some() && spec.attribute(name!("has_location"))?.is_true()?;
                (
                    present(&spec, name!("name"))?,
                    origin.clone().filter(|_| is_file),
                    origin,
                    present(&spec, name!("loader"))?,
                )
            }
            None => (
                self.optional_attribute(name!("__name__"))?,
                self.optional_attribute(name!("__file__"))?,
                None,
                present(self, name!("__loader__"))?,
            ),
        };
        let name = ReprOf(name.as_deref().unwrap_or(name!("?")));
        match (file, origin, loader) {
            (Some(file), _, _) => text!("<module {} from {}>", name, ReprOf(&file)),
            (_, Some(origin), _) => text!("<module {} ({})>", name, StrOf(&origin)),
            (_, _, Some(loader)) if loader.is_exactly(&NAMESPACE_LOADER_TYPE) => {
                let folders = self.attribute(name!("__path__"))?;
                text!("<module {} (namespace) from {}>", name, ReprOf(&folders))
            }
            (_, _, Some(loader)) => text!("<module {} ({})>", name, ReprOf(&loader)),
            _ => text!("<module {}>", name),
        }
    }

    /// The definition, if its hooks may run: they count on the state that it asks for.
    fn hooks(&self) -> Option<&PyModuleDef> {
        // SAFETY: a definition outlives its modules.
        unsafe { self.definition.get().as_ref() }
            .filter(|definition| definition.m_size <= 0 || !self.state.get().is_null())
    }
}

impl Container for Module {
    fn traverse(&self, visitor: Visitor) -> Visit {
        if let Some(traverse) = self.hooks().and_then(|hooks| hooks.m_traverse) {
            // SAFETY: the hook takes a module that was made from its definition.
            let stop = unsafe { traverse(self.as_ptr(), Some(visitor.callback), visitor.argument) };
            if stop != 0 {
                return ControlFlow::Break(stop);
            }
        }
        visitor.field(&self.dict)
    }

    fn clear(&self) {
        if let Some(clear) = self.hooks().and_then(|hooks| hooks.m_clear) {
            // SAFETY: the hook takes a module that was made from its definition.
            unsafe { clear(self.as_ptr()) };
            if indicator::is_set() {
                let name = self.original_name.get().unwrap_or_else(none);
                hooks::report_unraisable(|| {
                    text!("Exception ignored in m_clear of module {}", StrOf(&name))
                });
            }
        }
        self.dict.clear();
    }

    fn destroy(&self) {
        crate::weak::clear_references(self);
        if let Some(free) = self.hooks().and_then(|hooks| hooks.m_free) {
            // SAFETY: the hook takes a module that was made from its definition.
            unsafe { free(self.as_ptr().cast()) };
        }
        self.dict.clear();
        self.original_name.clear();
        // SAFETY: the state is NULL, or a block that the module owns.
        unsafe { memory::free(self.state.replace(ptr::null_mut()).cast()) };
    }
}
