//! Importing modules, and `sys.modules`.

use pyerr_modules::import::{self, InitFunction};
use pyerr_runtime::abi::PyModuleDef;
use pyerr_runtime::prelude::*;
use pyerr_runtime::protocol::attribute_name;
use pyerr_runtime::{fatal, hooks, lifecycle, system};

fn decode(name: &CStr) -> PyResult<Owned<Str>> {
    Str::from_utf8(name.to_bytes())
}

fn module_name(name: &Object) -> PyResult<&Str> {
    name.downcast().ok_or_else(|| raise!(TypeError, "module name must be a string"))
}

/// Imports an extension module from `sys.path`, a registered module, or one of the library's own.
#[export]
fn PyImport_ImportModule(name: &CStr) -> PyResult<Owned> {
    system::import(&*decode(name)?)
}

/// As `PyImport_ImportModule`, with the name as a str. A NULL name fails, keeping any error that is set.
#[export]
fn PyImport_Import(name: Option<&Object>) -> PyResult<Owned> {
    match name {
        Some(name) => system::import(module_name(name)?),
        None if indicator::is_set() => Err(Raised),
        None => Err(raise!(SystemError, "NULL object passed to Py_BuildValue")),
    }
}

/// `PyImport_ImportModule` under a deprecated name, which warns.
#[export]
fn PyImport_ImportModuleNoBlock(name: &CStr) -> PyResult<Owned> {
    let advice = name!(
        "PyImport_ImportModuleNoBlock() is deprecated and scheduled for removal in Python 3.15. Use PyImport_ImportModule() instead."
    );
    hooks::warn(&exc::DeprecationWarning, advice)?;
    system::import(&*decode(name)?)
}

/// Imports as `__import__` does. With nothing in `from_list`, returns the outermost package named.
#[export]
fn PyImport_ImportModuleLevelObject(
    name: Option<&Object>,
    globals: Option<&Object>,
    _locals: Option<&Object>,
    from_list: Option<&Object>,
    level: c_int,
) -> PyResult<Owned> {
    let name = name.ok_or_else(|| raise!(ValueError, "Empty module name"))?;
    import::statement(module_name(name)?, globals, from_list, level)
}

/// As `PyImport_ImportModuleLevelObject`, with the name in UTF-8.
#[export]
fn PyImport_ImportModuleLevel(
    name: &CStr,
    globals: Option<&Object>,
    _locals: Option<&Object>,
    from_list: Option<&Object>,
    level: c_int,
) -> PyResult<Owned> {
    import::statement(&*decode(name)?, globals, from_list, level)
}

/// Imports a module and returns one of its attributes.
#[export(since = "3.14")]
fn PyImport_ImportModuleAttr(module: &Object, attribute: &Object) -> PyResult<Owned> {
    system::import(module_name(module)?)?.attribute(attribute_name(attribute)?)
}

/// Imports a module and returns one of its attributes.
#[export(since = "3.14")]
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

/// Stops the process unless `init` is a function, and the library has yet to start.
fn register(caller: &str, name: &CStr, init: Option<InitFunction>) {
    match init {
        Some(init) if !lifecycle::is_running() => import::register(name, init),
        Some(_) => fatal::misuse(caller, format_args!("must be called before Py_Initialize")),
        None => fatal::misuse(caller, format_args!("the init function must not be NULL")),
    }
}

/// Registers the function that makes a module on its first import. Call it before `Py_Initialize`.
#[export]
fn PyImport_AppendInittab(
    name: &CStr,
    init: Option<unsafe extern "C" fn() -> *mut abi::PyObject>,
) -> c_int {
    register("PyImport_AppendInittab", name, init);
    0
}

/// As `PyImport_AppendInittab`, for each row of a table that ends with a NULL name.
#[export]
unsafe fn PyImport_ExtendInittab(table: *mut abi::_inittab) -> c_int {
    if table.is_null() {
        fatal::null_argument("PyImport_ExtendInittab", "table");
    }
    // SAFETY: reading stops at the row that ends the table, and the names before it are strings.
    unsafe {
        for row in (0..).map(|index| table.add(index).read()).take_while(|row| !row.name.is_null())
        {
            register("PyImport_ExtendInittab", CStr::from_ptr(row.name), row.initfunc);
        }
    }
    0
}

/// Returns the single-phase module that was last imported from a definition, or NULL with no error.
#[export]
fn PyState_FindModule(definition: *mut PyModuleDef) -> Option<Borrowed> {
    import::attached::find(definition)
}

/// Makes a module the one that `PyState_FindModule` finds. Importing it does so too.
#[export]
unsafe fn PyState_AddModule(module: &Object, definition: *mut PyModuleDef) -> PyResult<()> {
    // SAFETY: the caller passes a definition.
    unsafe { refuse_slots("PyState_AddModule", definition) }?;
    if import::attached::find(definition).is_some_and(|old| old.as_ptr() == module.as_ptr()) {
        fatal::misuse("PyState_AddModule", format_args!("module {module:p} already added"));
    }
    import::attached::set(definition, Some(module));
    Ok(())
}

/// Undoes `PyState_AddModule`.
#[export]
unsafe fn PyState_RemoveModule(definition: *mut PyModuleDef) -> PyResult<()> {
    // SAFETY: the caller passes a definition.
    unsafe { refuse_slots("PyState_RemoveModule", definition) }?;
    import::attached::set(definition, None);
    Ok(())
}

/// # Safety
/// `definition` is NULL or valid.
unsafe fn refuse_slots(caller: &str, definition: *mut PyModuleDef) -> PyResult<()> {
    // SAFETY: the caller's promise.
    let definition = unsafe { definition.as_ref() }
        .unwrap_or_else(|| fatal::null_argument(caller, "definition"));
    if definition.m_slots.is_null() {
        return Ok(());
    }
    Err(raise!(SystemError, "{} called on module with slots", caller))
}

/// Returns the dict of the `builtins` module.
#[export]
fn PyEval_GetBuiltins() -> PyResult<Borrowed<Dict>> {
    Ok(system::builtins()?.instance_dict()?.borrowed())
}
