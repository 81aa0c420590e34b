//! Importing modules, and `sys.modules`.

use pyerr_runtime::prelude::*;
use pyerr_runtime::protocol::attribute_name;
use pyerr_runtime::{fatal, lifecycle, system};

fn decode(name: &CStr) -> PyResult<Owned<Str>> {
    Str::from_utf8(name.to_bytes())
}

fn import(name: &Object) -> PyResult<Owned> {
    system::import(
        name.downcast().ok_or_else(|| raise!(TypeError, "module name must be a string"))?,
    )
}

/// Imports a module that the library provides, that was registered, or that is in `sys.modules`.
#[export]
fn PyImport_ImportModule(name: &CStr) -> PyResult<Owned> {
    system::import(&*decode(name)?)
}

/// As `PyImport_ImportModule`, with the name as a str. A NULL name fails, keeping any error that is set.
#[export]
fn PyImport_Import(name: Option<&Object>) -> PyResult<Owned> {
    match name {
        Some(name) => import(name),
        None if indicator::is_set() => Err(Raised),
        None => Err(raise!(SystemError, "NULL object passed to Py_BuildValue")),
    }
}

/// Imports a module and returns one of its attributes.
#[export]
fn PyImport_ImportModuleAttr(module: &Object, attribute: &Object) -> PyResult<Owned> {
    import(module)?.attribute(attribute_name(attribute)?)
}

/// Imports a module and returns one of its attributes.
#[export]
fn PyImport_ImportModuleAttrString(module: &CStr, attribute: &CStr) -> PyResult<Owned> {
    let (module, attribute) = (decode(module)?, decode(attribute)?);
    system::import(&module)?.attribute(&attribute)
}

/// Returns the module of that name in `sys.modules`, after putting an empty one there if need be.
#[export]
fn PyImport_AddModuleRef(name: &CStr) -> PyResult<Owned> {
    system::add_module(&*decode(name)?)
}

/// As `PyImport_AddModuleRef`, but the reference is that of `sys.modules`.
#[export]
fn PyImport_AddModule(name: &CStr) -> PyResult<Borrowed> {
    Ok(system::add_module(&*decode(name)?)?.borrowed())
}

/// As `PyImport_AddModule`, with the name as a str.
#[export]
fn PyImport_AddModuleObject(name: &Object) -> PyResult<Borrowed> {
    Ok(system::add_module(name)?.borrowed())
}

/// Looks in `sys.modules`. Returns NULL with no error set if the name is not there.
#[export]
fn PyImport_GetModule(name: &Object) -> PyResult<Option<Owned>> {
    system::imported_module(name)
}

/// Returns `sys.modules`.
#[export]
fn PyImport_GetModuleDict() -> PyResult<Borrowed<Dict>> {
    Ok(system::modules()?.borrowed())
}

/// Registers the function that makes a module on its first import. Call it before `Py_Initialize`.
#[export]
fn PyImport_AppendInittab(
    name: &CStr,
    init: Option<unsafe extern "C" fn() -> *mut abi::PyObject>,
) -> c_int {
    match init {
        Some(init) if !lifecycle::is_running() => system::register_builtin(name, init),
        Some(_) => fatal::misuse(
            "PyImport_AppendInittab",
            format_args!("must be called before Py_Initialize"),
        ),
        None => fatal::misuse("PyImport_AppendInittab", format_args!("`init` must not be NULL")),
    }
    0
}

/// Returns the dict of the `builtins` module.
#[export]
fn PyEval_GetBuiltins() -> PyResult<Borrowed<Dict>> {
    Ok(system::builtins()?.instance_dict()?.borrowed())
}
