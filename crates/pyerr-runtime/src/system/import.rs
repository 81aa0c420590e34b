//! Importing the library's own modules, and those that the program registered.

use core::cell::RefCell;
use std::ffi::CString;

use super::{builtins, modules, string_io, sys};
use crate::prelude::*;
use crate::{exceptions, hooks, recursion, types};

pub type InitFunction = unsafe extern "C" fn() -> *mut abi::PyObject;

static REGISTERED: Global<RefCell<Vec<(CString, InitFunction)>>> =
    Global::new(RefCell::new(Vec::new()));

/// Makes a module importable, in this run and all later ones.
pub fn register_builtin(name: &CStr, init: InitFunction) {
    extern "C" fn forget_all() {
        REGISTERED.take();
    }
    if REGISTERED.borrow().is_empty() {
        // SAFETY: the function touches only this list. Freeing it keeps leak checkers quiet.
        unsafe { libc::atexit(forget_all) };
    }
    REGISTERED.borrow_mut().push((name.to_owned(), init));
}

/// The module with this full name, importing its packages first.
pub fn import(name: &Str) -> PyResult<Owned> {
    if name.is_empty() {
        return Err(raise!(ValueError, "Empty module name"));
    }
    match modules::imported_module(name)? {
        Some(module) if module.is_none() => {
            Err(not_found(name, text!("import of {} halted; None in sys.modules", name)))
        }
        Some(module) => Ok(module),
        None => load(name),
    }
}

fn load(name: &Str) -> PyResult<Owned> {
    recursion::check_stack(" while importing a module")?;
    let last_dot = (1..name.len()).rfind(|&index| name.code_point(index) == Some('.'.into()));
    let package =
        last_dot.map(|dot| import_package(&*name.substring(0, dot)?, name)).transpose()?;
    // A package may have added its submodules as it started.
    if let Some(module) = modules::imported_module(name)? {
        return Ok(module);
    }
    let module =
        create(name)?.ok_or_else(|| not_found(name, text!("No module named {}", ReprOf(name))))?;
    modules::modules()?.set(name, &module)?;
    if let Some((package, dot)) = package.zip(last_dot) {
        package.set_attribute(&*name.substring(dot + 1, name.len())?, Some(&module))?;
    }
    Ok(module)
}

fn import_package(name: &Str, wanted: &Str) -> PyResult<Owned> {
    let package = modules::imported_module(name)?.map_or_else(|| import(name), Ok)?;
    match package.attribute(name!("__path__")) {
        Ok(_) => Ok(package),
        Err(raised) if indicator::matches(&exc::AttributeError) => {
            let context = raised.into_exception().into_object();
            let message =
                text!("No module named {}; {} is not a package", ReprOf(wanted), ReprOf(name));
            let error = not_found(wanted, message).into_exception();
            error.set_cause(None);
            error.context.set(context);
            Err(indicator::reraise(error))
        }
        Err(raised) => Err(raised),
    }
}

fn not_found(name: &Str, message: PyResult<Owned<Str>>) -> Raised {
    message.map_or(Raised, |message| {
        exceptions::raise_import_error(&exc::ModuleNotFoundError, &message, Some(name), None)
    })
}

fn create(name: &Str) -> PyResult<Option<Owned>> {
    let is_named =
        |(known, _): &&(CString, _)| known.to_str().is_ok_and(|known| name.is_text(known));
    let registered = REGISTERED.borrow().iter().find(is_named).map(|&(_, init)| init);
    let module = if name.is_text("sys") {
        sys::module()
    } else if name.is_text("builtins") {
        builtins()
    } else if let Some(init) = registered {
        run_init(name, init)
    } else if name.is_text("io") || name.is_text("_io") {
        string_io::create_module()
    } else if let Some(native) =
        hooks::get().modules.iter().find(|native| name.is_text(native.name))
    {
        (native.create)()
    } else {
        return Ok(None);
    }?;
    modules::mark_built_in(&*module.instance_dict()?, name)?;
    Ok(Some(module))
}

fn run_init(name: &Str, init: InitFunction) -> PyResult<Owned> {
    // SAFETY: an init function returns a new reference or NULL.
    let module = unsafe { Owned::<Object>::from_ptr(init()) };
    match module {
        None if indicator::is_set() => Err(Raised),
        None => Err(raise!(
            SystemError,
            "initialization of {} failed without raising an exception",
            name
        )),
        Some(_) if indicator::is_set() => Err(indicator::raise_from(|| {
            raise!(SystemError, "initialization of {} raised unreported exception", name)
        })),
        Some(module) if module.is_a(&types::MODULE_TYPE) => Ok(module),
        Some(_) => Err(raise!(
            SystemError,
            "initialization of {} did not return an extension module",
            name
        )),
    }
}
