//! Calling a module's init function, which gives the finished module or a definition to make it from.

use core::ptr::NonNull;

use pyerr_runtime::prelude::*;
use pyerr_runtime::system::{self, Spec};
use pyerr_runtime::types::{Module, ModuleDefinition};
use pyerr_runtime::watch;

use super::attached;

pub type InitFunction = unsafe extern "C" fn() -> *mut abi::PyObject;

/// For each module that can be initialised only once, by name and file: its definition, and its
/// attributes as they were then.
static SNAPSHOTS: Root<Dict> = Root::empty();

/// The last part of a module's name, as a C identifier spells it.
pub struct EntryName {
    pub module: String,
    is_ascii: bool,
}

impl EntryName {
    pub fn of(full_name: &Str) -> PyResult<Self> {
        let name = full_name.after_last_dot()?;
        let (text, is_ascii) = (name.as_utf8()?, name.is_ascii());
        let encoded = if is_ascii { Ok(text.to_owned()) } else { punycode::encode(text) };
        let encoded = encoded.map_err(|()| raise!(ImportError, "module name is too long"))?;
        Ok(Self { module: encoded.replace('-', "_"), is_ascii })
    }

    pub fn symbol(&self) -> String {
        format!("PyInit{}_{}", if self.is_ascii { "" } else { "U" }, self.module)
    }

    fn fault(&self, what: &str) -> Raised {
        raise!(SystemError, "initialization of {} {}", &*self.module, what)
    }
}

/// The first phase, which for a single-phase module is the only one.
pub fn create(spec: &Spec, find_init: impl FnOnce() -> PyResult<InitFunction>) -> PyResult<Owned> {
    let name = spec.name();
    let key = Tuple::new(&[&name, &spec.file().unwrap_or_else(none)])?;
    if let Some(module) = restore_snapshot(&name, &key)? {
        return Ok(module);
    }
    let init = find_init()?;
    let entry = match spec.file() {
        Some(_) => EntryName::of(&name)?,
        None => EntryName { module: name.as_utf8()?.to_owned(), is_ascii: true },
    };
    let result = call(init, spec, &entry)?;
    if let Some(definition) = ModuleDefinition::from_object(&result) {
        return definition.create_from_spec(spec, abi::PYTHON_API_VERSION);
    }
    if !entry.is_ascii {
        return Err(entry.fault("did not return PyModuleDef"));
    }
    let module = result
        .downcast::<Module>()
        .ok_or_else(|| entry.fault("did not return an extension module"))?;
    let definition = ModuleDefinition::of(module)
        .ok_or_else(|| entry.fault("did not return a valid extension module"))?;
    let attributes = module.instance_dict()?;
    if let Some(file) = spec.file() {
        attributes.set(name!("__file__"), &file)?;
    }
    if definition.has_global_state() {
        let snapshot = Tuple::new(&[definition.as_object(), &*attributes.copy()?])?;
        SNAPSHOTS.get_or_create(Dict::new)?.set(&key, &snapshot)?;
    }
    attached::set(module.definition.get(), Some(module));
    Ok(result)
}

/// The second phase. A module that has its state has been through it already.
pub fn execute(module: &Object) -> PyResult<()> {
    let module = module.downcast::<Module>().filter(|module| module.state.get().is_null());
    module.and_then(|module| Some(ModuleDefinition::of(module)?.execute(module))).unwrap_or(Ok(()))
}

/// Holds an init function to the protocol: it fails if and only if it sets an error.
fn call(init: InitFunction, spec: &Spec, entry: &EntryName) -> PyResult<Owned> {
    // SAFETY: whoever registered or installed the module vouches for its code.
    let init =
        || watch::initialize(init as usize, || unsafe { init() }, |result| !result.is_null());
    let result = if spec.file().is_some() {
        ModuleDefinition::while_importing(&spec.name(), init)
    } else {
        init()
    };
    let Some(result) = NonNull::new(result) else {
        indicator::check()?;
        return Err(entry.fault("failed without raising an exception"));
    };
    // SAFETY: the result is a new reference, or a definition, which has no class until `PyModuleDef_Init`.
    let result = unsafe {
        (!result.as_ref().ob_type.is_null()).then(|| Owned::from_non_null(result.cast()))
    };
    if indicator::is_set() {
        return Err(indicator::raise_from(|| entry.fault("raised unreported exception")));
    }
    result.ok_or_else(|| {
        raise!(SystemError, "init function of {} returned uninitialized object", &*entry.module)
    })
}

fn restore_snapshot(name: &Str, key: &Tuple) -> PyResult<Option<Owned>> {
    let snapshot = SNAPSHOTS.get().map_or(Ok(None), |snapshots| snapshots.get(key))?;
    let Some(&[definition, attributes]) =
        snapshot.as_deref().and_then(Object::downcast).map(Tuple::as_slice)
    else {
        return Ok(None);
    };
    let module = system::add_module(name)?;
    module.instance_dict()?.update(attributes)?;
    attached::set(definition.as_ptr().cast(), Some(&module));
    Ok(Some(module))
}
