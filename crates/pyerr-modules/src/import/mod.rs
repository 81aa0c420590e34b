//! Importing: from a full name to a module in `sys.modules`. `docs/extensions.md` has the rules.

pub mod attached;
mod finder;
mod initialize;
mod inittab;
mod library;
mod lock;
mod statement;

use pyerr_runtime::prelude::*;
use pyerr_runtime::system::{self, Spec};
use pyerr_runtime::{hooks, recursion};

use finder::Found;
pub use initialize::InitFunction;
pub use inittab::register;
pub use statement::statement;

pub static TYPES: &[&Type] = &[&finder::FILE_LOADER_TYPE];

/// Why a module is being imported.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    ForItself,
    /// Only to reach a module inside it, for which an empty package will do.
    AsPackage,
}

/// The module with this full name, importing its packages first.
pub fn import(name: &Str) -> PyResult<Owned> {
    let module = import_for(Purpose::ForItself, name)?;
    // The outermost package is looked up last, and a leading dot leaves that with no name.
    if name.code_point(0) == Some('.'.into()) { Err(empty_name()) } else { Ok(module) }
}

/// The extension module in `file`, under this full name, with no search.
pub fn import_file(name: &Str, file: &Str) -> PyResult<Owned> {
    let spec = finder::extension_spec(name, file, None)?;
    install(&spec, initialize::create(&spec, || library::init_function(name, file))?)
}

fn import_for(purpose: Purpose, name: &Str) -> PyResult<Owned> {
    if name.is_empty() {
        return Err(empty_name());
    }
    lock::wait_for(name);
    match system::imported_module(name)? {
        Some(module) if module.is_none() && purpose == Purpose::ForItself => {
            Err(not_found(name, text!("import of {} halted; None in sys.modules", name)))
        }
        Some(module) => Ok(module),
        None => lock::holding(name, || find_and_load(purpose, name)),
    }
}

fn find_and_load(purpose: Purpose, name: &Str) -> PyResult<Owned> {
    recursion::check_stack(" while importing a module")?;
    let Some(dot) = name.last_dot().filter(|&dot| dot > 0) else {
        return load(purpose, name, None);
    };
    let package_name = name.substring(0, dot)?;
    let package = import_for(Purpose::AsPackage, &package_name)?;
    // A package may have added its submodules as it started.
    if let Some(module) = system::imported_module(name)? {
        return Ok(module);
    }
    let folders = package
        .attribute(name!("__path__"))
        .map_err(|raised| not_a_package(raised, &package_name, name))?;
    let (module, child) = (load(purpose, name, Some(&folders))?, name.after_last_dot()?);
    if let Err(raised) = package.set_attribute(&child, Some(&module)) {
        raised.catch(&exc::AttributeError)?;
        let message = text!(
            "Cannot set an attribute on {} for child module {}",
            ReprOf(&package_name),
            ReprOf(&child)
        )?;
        hooks::warn(&exc::ImportWarning, &message)?;
    }
    Ok(module)
}

/// `folders` is the `__path__` of the module's package, if it is in one.
fn load(purpose: Purpose, name: &Str, folders: Option<&Object>) -> PyResult<Owned> {
    if let Some(init) = inittab::find(name) {
        let spec = Spec::built_in(name)?;
        return install(&spec, initialize::create(&spec, || Ok(init))?);
    }
    if let Some(module) = system::native_module(name)? {
        system::modules()?.set(name, &module)?;
        return Ok(module);
    }
    match finder::find(name, folders)? {
        Found::Extension { spec, file } => {
            install(&spec, initialize::create(&spec, || library::init_function(name, &file))?)
        }
        Found::Namespace(folders) => install_empty_package(name, &folders),
        Found::Source { folders: Some(folders), .. } if purpose == Purpose::AsPackage => {
            install_empty_package(name, &folders)
        }
        Found::Source { file, .. } => {
            let note = text!("{} is Python code, which libpyerr does not run", file)?;
            let error = no_such_module(name).into_exception();
            error.add_note(&note)?;
            Err(indicator::reraise(error))
        }
        Found::Nothing => Err(no_such_module(name)),
    }
}

fn install_empty_package(name: &Str, folders: &List) -> PyResult<Owned> {
    let loader = system::NAMESPACE_LOADER_TYPE.allocate::<Object>(0)?;
    let package = pyerr_runtime::types::Module::new(name)?.into_object();
    package.set_attribute(name!("__file__"), Some(&none()))?;
    install(&*Spec::new(name, &loader, None, Some(folders))?, package)
}

/// Runs a module's second phase, during which it is already in `sys.modules`.
fn install(spec: &Spec, module: Owned) -> PyResult<Owned> {
    let (name, modules) = (spec.name(), system::modules()?);
    spec.describe(&module)?;
    modules.set(&name, &module)?;
    spec.is_initializing.set(true);
    let executed = initialize::execute(&module);
    spec.is_initializing.set(false);
    if executed.is_err() {
        indicator::preserving(|| modules.remove(&name).map_or_else(Raised::ignore, drop));
        return Err(Raised);
    }
    // It may have put another object in its place. Either moves to the end, to be released first.
    let module = modules.remove(&name)?.ok_or_else(|| indicator::set_key_error(&name))?;
    modules.set(&name, &module)?;
    Ok(module)
}

fn not_a_package(raised: Raised, package: &Str, wanted: &Str) -> Raised {
    if !indicator::matches(&exc::AttributeError) {
        return raised;
    }
    let context = raised.into_exception().into_object();
    let message = text!("No module named {}; {} is not a package", ReprOf(wanted), ReprOf(package));
    let error = not_found(wanted, message).into_exception();
    error.set_cause(None);
    error.context.set(context);
    indicator::reraise(error)
}

fn empty_name() -> Raised {
    raise!(ValueError, "Empty module name")
}

fn no_such_module(name: &Str) -> Raised {
    not_found(name, text!("No module named {}", ReprOf(name)))
}

fn not_found(name: &Str, message: PyResult<Owned<Str>>) -> Raised {
    // Unlike `PyErr_SetImportError`, the importer leaves `path` unset.
    let call = || {
        let keywords = Dict::new()?;
        keywords.set(name!("name"), name)?;
        exc::ModuleNotFoundError.call_with(&*Tuple::new(&[&*message?])?, Some(&keywords))
    };
    call().map_or(Raised, |error| indicator::set_object(error.class(), Some(&error)))
}
