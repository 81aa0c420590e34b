//! Making classes, and asking about them.

use core::ptr::null_mut;

use pyerr_runtime::abi::{PyModuleDef, PyType_Spec, PyTypeObject};
use pyerr_runtime::prelude::*;
use pyerr_runtime::types::{GenericAlias, HeapType, Module, Slot, from_spec};

/// Completes a static type from its base. It must be called before the type is used.
#[export]
fn PyType_Ready(type_object: &Type) -> PyResult<()> {
    type_object.ready()
}

/// Makes a heap class from a spec.
#[export]
unsafe fn PyType_FromSpec(spec: *mut PyType_Spec) -> PyResult<Owned<HeapType>> {
    // SAFETY: the C caller's promise.
    unsafe { from_spec(None, None, spec, None) }
}

/// As `PyType_FromSpec`. `bases` is a class or a tuple of them.
#[export]
unsafe fn PyType_FromSpecWithBases(
    spec: *mut PyType_Spec,
    bases: Option<&Object>,
) -> PyResult<Owned<HeapType>> {
    // SAFETY: the C caller's promise.
    unsafe { from_spec(None, None, spec, bases) }
}

/// As `PyType_FromSpecWithBases`, for a class that belongs to `module`.
#[export]
unsafe fn PyType_FromModuleAndSpec(
    module: Option<&Object>,
    spec: *mut PyType_Spec,
    bases: Option<&Object>,
) -> PyResult<Owned<HeapType>> {
    // SAFETY: the C caller's promise.
    unsafe { from_spec(None, module, spec, bases) }
}

/// As `PyType_FromModuleAndSpec`, for a class that is an instance of `metaclass`.
#[export]
unsafe fn PyType_FromMetaclass(
    metaclass: Option<&Type>,
    module: Option<&Object>,
    spec: *mut PyType_Spec,
    bases: Option<&Object>,
) -> PyResult<Owned<HeapType>> {
    // SAFETY: the C caller's promise.
    unsafe { from_spec(metaclass, module, spec, bases) }
}

/// A `tp_new` that allocates a zeroed instance and ignores its arguments.
#[export]
fn PyType_GenericNew(
    type_object: &Type,
    _arguments: Option<&Object>,
    _keywords: Option<&Object>,
) -> PyResult<Owned> {
    type_object.allocate(0)
}

/// Makes a class immutable.
#[export(since = "3.14")]
fn PyType_Freeze(type_object: &Type) -> PyResult<()> {
    type_object.freeze()
}

/// Says that the class's dict was changed directly. pyerr caches no lookups, so nothing is stale.
#[export]
fn PyType_Modified(_type_object: &Type) {}

/// Whether `derived` is `base` or inherits from it. No `__subclasscheck__` is asked.
#[export]
fn PyType_IsSubtype(derived: &Type, base: &Type) -> bool {
    derived.is_subtype_of(base)
}

/// `tp_flags`.
#[export]
fn PyType_GetFlags(type_object: &Type) -> c_ulong {
    type_object.slots().tp_flags
}

/// Whether instances have room for weak references.
#[export]
fn PyType_SUPPORTS_WEAKREFS(type_object: &Type) -> bool {
    type_object.slots().tp_weaklistoffset != 0
}

fn token_of(class: &Type) -> *mut c_void {
    class.as_heap().map_or(null_mut(), |class| class.token.get())
}

/// What the class has in the slot that `Py_tp_repr` or one of its kin names, which may be NULL.
#[export]
fn PyType_GetSlot(type_object: &Type, number: c_int) -> PyResult<*mut c_void> {
    match Slot::numbered(number) {
        Some(slot) => Ok(type_object.slot(slot).cast_mut().cast()),
        None if versions::type_slot(number) == abi::Py_tp_token => Ok(token_of(type_object)),
        None if !versions::HAS_UNIFIED_SLOTS => Err(indicator::bad_internal_call()),
        None if number == 0 => {
            Err(raise!(SystemError, "invalid PyType_GetSlot slot 0 (Py_slot_end)"))
        }
        None => Err(raise!(SystemError, "invalid slot (Py_slot_invalid, 65535)")),
    }
}

/// The class's own attributes. Do not change the dict.
#[export]
fn PyType_GetDict(type_object: &Type) -> PyResult<Owned<Dict>> {
    type_object.dict()
}

/// `__name__`.
#[export]
fn PyType_GetName(type_object: &Type) -> PyResult<Owned<Str>> {
    type_object.name()
}

/// `__qualname__`.
#[export]
fn PyType_GetQualName(type_object: &Type) -> PyResult<Owned<Str>> {
    type_object.qualified_name()
}

/// `__module__`.
#[export]
fn PyType_GetModuleName(type_object: &Type) -> PyResult<Owned> {
    type_object.module_name()
}

/// `module.qualname`, without the module if that is `builtins` or `__main__`.
#[export]
fn PyType_GetFullyQualifiedName(type_object: &Type) -> PyResult<Owned<Str>> {
    type_object.fully_qualified_name()
}

fn module_of(class: &Type) -> PyResult<Owned> {
    let heap = class.as_heap().ok_or_else(|| {
        raise!(TypeError, "PyType_GetModule: Type '{}' is not a heap type", class)
    })?;
    heap.module.get().ok_or_else(|| {
        raise!(TypeError, "PyType_GetModule: Type '{}' has no associated module", class)
    })
}

/// The module that the class itself was made with.
#[export]
fn PyType_GetModule(type_object: &Type) -> PyResult<Borrowed> {
    Ok(module_of(type_object)?.borrowed())
}

/// The state of the module that the class itself was made with.
#[export]
fn PyType_GetModuleState(type_object: &Type) -> PyResult<*mut c_void> {
    Ok(module_of(type_object)?
        .downcast::<Module>()
        .ok_or_else(indicator::bad_argument)?
        .state
        .get())
}

/// The module of the first class along the MRO whose module was made from `definition`.
#[export]
fn PyType_GetModuleByDef(type_object: &Type, definition: *mut PyModuleDef) -> PyResult<Borrowed> {
    let mut modules = type_object.ancestors().filter_map(|class| class.as_heap()?.module.get());
    let found = modules.find(|module| {
        module.downcast::<Module>().is_some_and(|module| module.definition.get() == definition)
    });
    Ok(found
        .ok_or_else(|| {
            raise!(
                TypeError,
                "PyType_GetModuleByDef: No superclass of '{}' has the given module",
                type_object
            )
        })?
        .borrowed())
}

/// Finds the first class along the MRO whose `Py_tp_token` is `token`. Returns 1 if there is one,
/// else 0.
#[export(since = "3.14")]
fn PyType_GetBaseByToken(
    type_object: &Type,
    token: *mut c_void,
    #[c_type(*mut *mut PyTypeObject)] result: Option<Out<Owned>>,
) -> PyResult<bool> {
    let store = |found| result.as_ref().map(|result| result.write_optional(found));
    store(None);
    if token.is_null() {
        return Err(raise!(SystemError, "PyType_GetBaseByToken called with token=NULL"));
    }
    if !Type::is_instance(type_object) {
        return Err(raise!(
            TypeError,
            "expected a type, got a '{}' object",
            type_object.class().fully_qualified_name()?
        ));
    }
    let Some(found) = type_object.ancestors().find(|class| token_of(class) == token) else {
        return Ok(false);
    };
    store(Some(found.into_object()));
    Ok(true)
}

fn start_of_data(class: &Type) -> usize {
    class.base().map_or(0, Type::end_of_data)
}

/// The data that `owner`, a class made with a negative size, adds to the object.
#[export]
fn PyObject_GetTypeData(object: &Object, owner: &Type) -> *mut c_void {
    object.as_ptr().wrapping_byte_add(start_of_data(owner)).cast()
}

/// The size of what `PyObject_GetTypeData` points to, which may be more than was asked for.
#[export]
fn PyType_GetTypeDataSize(type_object: &Type) -> isize {
    (type_object.slots().tp_basicsize - start_of_data(type_object).cast_signed()).max(0)
}

/// Where the items of an object start, if its class has `Py_TPFLAGS_ITEMS_AT_END`.
#[export]
fn PyObject_GetItemData(object: &Object) -> PyResult<*mut c_void> {
    let class = object.class();
    if !class.has_flag(abi::Py_TPFLAGS_ITEMS_AT_END) {
        return Err(raise!(TypeError, "type '{}' does not have Py_TPFLAGS_ITEMS_AT_END", class));
    }
    Ok(object.as_ptr().wrapping_byte_offset(class.slots().tp_basicsize).cast())
}

/// What follows the last dot of `tp_name`.
#[export]
fn _PyType_Name(type_object: &Type) -> *const c_char {
    let name = type_object.c_name();
    let start = name.to_bytes().iter().rposition(|&byte| byte == b'.').map_or(0, |dot| dot + 1);
    name[start..].as_ptr()
}

fn look_up(class: &Type, name: &Object) -> Option<Owned> {
    let name = name.downcast()?;
    indicator::preserving(|| class.lookup(name).map_err(Raised::ignore).ok().flatten())
}

/// An attribute along the MRO, unbound, or NULL. It never sets an error.
#[export]
fn _PyType_Lookup(type_object: &Type, name: &Object) -> Option<Borrowed> {
    look_up(type_object, name).map(|found| found.borrowed())
}

/// As `_PyType_Lookup`, with a reference of the caller's own.
#[export]
fn _PyType_LookupRef(type_object: &Type, name: &Object) -> Option<Owned> {
    look_up(type_object, name)
}

/// `origin[arguments]` as a `types.GenericAlias`: a ready-made `__class_getitem__`.
#[export]
fn Py_GenericAlias(origin: &Object, arguments: &Object) -> PyResult<Owned<GenericAlias>> {
    GenericAlias::new(origin, arguments)
}
