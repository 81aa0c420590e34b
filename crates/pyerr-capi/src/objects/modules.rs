//! Making modules, and adding to them.

use core::ptr::NonNull;

use pyerr_runtime::abi::{PyMethodDef, PyModuleDef, PyObject};
use pyerr_runtime::prelude::*;
use pyerr_runtime::types::{Module, ModuleDefinition};

use super::required;
use super::{decode, expect};

fn as_module(object: &Object) -> PyResult<&Module> {
    object.downcast().ok_or_else(indicator::bad_argument)
}

/// No value passes on the error that made it.
fn add(module: &Object, name: &CStr, value: Option<&Object>) -> PyResult<()> {
    let module: &Module = module.downcast().ok_or_else(|| {
        raise!(TypeError, "PyModule_AddObjectRef() first argument must be a module")
    })?;
    let Some(value) = value else {
        indicator::check()?;
        return Err(raise!(
            SystemError,
            "PyModule_AddObjectRef() must be called with an exception raised if value is NULL"
        ));
    };
    module.instance_dict()?.set(decode(name)?.as_object(), value)
}

unsafe fn adopt(definition: *mut PyModuleDef) -> PyResult<ModuleDefinition> {
    // SAFETY: the C caller promises that the definition outlives its modules.
    Ok(unsafe { ModuleDefinition::adopt(required(NonNull::new(definition))?) })
}

/// Makes a module from a definition, which must outlive it. Use the `PyModule_Create` macro.
#[export]
unsafe fn PyModule_Create2(
    definition: *mut PyModuleDef,
    api_version: c_int,
) -> PyResult<Owned<Module>> {
    // SAFETY: the C caller's promise.
    unsafe { adopt(definition) }?.create(api_version)
}

/// Makes a definition an object, which an init function returns to ask for multi-phase initialisation.
#[export]
unsafe fn PyModuleDef_Init(definition: *mut PyModuleDef) -> PyResult<Constant> {
    // SAFETY: the C caller's promise.
    Ok(Constant::of(unsafe { adopt(definition) }?.as_object()))
}

/// The first phase: makes a module that is named after `spec.name`. Use the
/// `PyModule_FromDefAndSpec` macro.
#[export]
unsafe fn PyModule_FromDefAndSpec2(
    definition: *mut PyModuleDef,
    spec: &Object,
    api_version: c_int,
) -> PyResult<Owned> {
    // SAFETY: the C caller's promise.
    unsafe { adopt(definition) }?.create_from_spec(spec, api_version)
}

/// The second phase: allocates the module's state, and runs the `Py_mod_exec` slots.
#[export]
unsafe fn PyModule_ExecDef(module: &Object, definition: *mut PyModuleDef) -> PyResult<()> {
    // SAFETY: the C caller's promise.
    unsafe { adopt(definition) }?.execute(as_module(module)?)
}

/// An empty module.
#[export]
fn PyModule_NewObject(name: &Object) -> PyResult<Owned<Module>> {
    Module::new(name)
}

/// An empty module, with its name in UTF-8.
#[export]
fn PyModule_New(name: &CStr) -> PyResult<Owned<Module>> {
    Module::new(decode(name)?.as_object())
}

/// `__dict__`.
#[export]
fn PyModule_GetDict(module: Option<&Object>) -> PyResult<Option<Borrowed<Dict>>> {
    Ok(expect::<Module>(module)?.dict.borrowed())
}

/// `__name__`.
#[export]
fn PyModule_GetNameObject(module: &Object) -> PyResult<Owned<Str>> {
    as_module(module)?.name()
}

/// `__name__` in UTF-8, valid until the module is renamed or freed.
#[export]
fn PyModule_GetName(module: &Object) -> PyResult<*const c_char> {
    Ok(as_module(module)?.name()?.as_utf8()?.as_ptr().cast())
}

/// `__file__`.
#[export]
fn PyModule_GetFilenameObject(module: &Object) -> PyResult<Owned<Str>> {
    as_module(module)?.filename()
}

/// The definition that the module was made from, which may be NULL.
#[export]
fn PyModule_GetDef(module: &Object) -> PyResult<*mut PyModuleDef> {
    Ok(as_module(module)?.definition.get())
}

/// The `m_size` bytes that belong to the module, or NULL if it has none.
#[export]
fn PyModule_GetState(module: &Object) -> PyResult<*mut c_void> {
    Ok(as_module(module)?.state.get())
}

/// Adds an attribute. A NULL value, with an error set, fails with that error.
#[export]
fn PyModule_AddObjectRef(module: &Object, name: &CStr, value: Option<&Object>) -> PyResult<()> {
    add(module, name, value)
}

/// As `PyModule_AddObjectRef`, but takes over the reference.
#[export]
fn PyModule_Add(module: &Object, name: &CStr, value: Option<Stolen>) -> PyResult<()> {
    add(module, name, value.as_deref())
}

/// As `PyModule_Add`, but after a failure the reference is still the caller's.
#[export(note = "steals `value` only on success")]
unsafe fn PyModule_AddObject(module: &Object, name: &CStr, value: *mut PyObject) -> PyResult<()> {
    // SAFETY: the C caller passes NULL or a reference, which it gives up if the call succeeds.
    unsafe {
        add(module, name, Object::from_ptr(value)).map(|()| drop(Owned::<Object>::from_ptr(value)))
    }
}

/// Adds an int.
#[export]
fn PyModule_AddIntConstant(module: &Object, name: &CStr, value: c_long) -> PyResult<()> {
    add(module, name, Int::new(value).ok().as_deref().map(Int::as_object))
}

/// Adds a str, from UTF-8.
#[export]
fn PyModule_AddStringConstant(module: &Object, name: &CStr, value: &CStr) -> PyResult<()> {
    add(module, name, decode(value).ok().as_deref().map(Str::as_object))
}

/// Readies a class, and adds it under the last part of its name.
#[export]
fn PyModule_AddType(module: &Object, type_object: &Type) -> PyResult<()> {
    type_object.ready()?;
    let name = type_object.c_name();
    let start = name.to_bytes().iter().rposition(|&byte| byte == b'.').map_or(0, |dot| dot + 1);
    add(module, &name[start..], Some(type_object))
}

/// Adds a table of functions, which get the module as `self`. The table must outlive them.
#[export]
unsafe fn PyModule_AddFunctions(module: &Object, functions: *mut PyMethodDef) -> PyResult<()> {
    // SAFETY: the C caller's promise.
    as_module(module)?.add_functions(unsafe { Method::table(functions) })
}

/// Sets `__doc__`, from UTF-8.
#[export]
fn PyModule_SetDocString(module: &Object, doc: &CStr) -> PyResult<()> {
    module.set_attribute(name!("__doc__"), Some(decode(doc)?.as_object()))
}
