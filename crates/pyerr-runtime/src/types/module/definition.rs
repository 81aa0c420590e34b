//! Making a module from a `PyModuleDef`: at once, or in two phases through its slots.

use core::mem::transmute;
use core::ptr::{NonNull, null_mut};

use super::Module;
use crate::abi::{PyModuleDef, PyModuleDef_Slot, PyObject};
use crate::prelude::*;
use crate::types::documentation::optional_c_str;
use crate::types::functions::Function;
use crate::types::tables::rows;
use crate::{hooks, memory, watch};

/// `PYTHON_API_VERSION`, and `PYTHON_ABI_VERSION` for the stable ABI.
const API_VERSIONS: [c_int; 2] = [1013, 3];

type Create = unsafe extern "C" fn(*mut PyObject, *mut PyModuleDef) -> *mut PyObject;
type Execute = unsafe extern "C" fn(*mut PyObject) -> c_int;

#[unsafe(export_name = "PyModuleDef_Type")]
pub static MODULE_DEFINITION_TYPE: Type =
    Type::define(c"moduledef").size_of::<PyModuleDef>().build();

/// The full name of the module whose init function is running.
static BEING_IMPORTED: Root<Str> = Root::empty();

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ModuleDefinition(NonNull<PyModuleDef>);

/// Each function gets `target`, which need not be a real module, as `self`.
pub(super) fn add_functions(
    target: &Object,
    name: &Str,
    functions: impl Iterator<Item = &'static Method>,
) -> PyResult<()> {
    for method in functions {
        if method.has_flag(abi::METH_CLASS | abi::METH_STATIC) {
            return Err(raise!(
                ValueError,
                "module functions cannot set METH_CLASS or METH_STATIC"
            ));
        }
        let function = Function::new(method, Some(target), Some(name), None)?;
        target.set_attribute_by_c_name(method.name(), Some(&function))?;
    }
    Ok(())
}

/// A definition gives a module's name without its package, which only the importer knows.
fn qualified(name: Owned<Str>) -> PyResult<Owned<Str>> {
    match BEING_IMPORTED.get() {
        Some(full_name) if full_name.after_last_dot()?.same_text(&name) => {
            BEING_IMPORTED.set(None);
            Ok(full_name)
        }
        _ => Ok(name),
    }
}

fn check_api_version(name: &dyn Piece, version: c_int) -> PyResult<()> {
    if API_VERSIONS.contains(&version) {
        return Ok(());
    }
    let name = Clipped(name, 100);
    let message = text!(
        "Python C API version mismatch for module {}: This Python has API version {}, module {} has version {}.",
        name,
        API_VERSIONS[0],
        name,
        version
    )?;
    hooks::warn(&exc::RuntimeWarning, &message)
}

/// Holds a slot's function to the protocol: it fails if and only if it sets an error.
/// `module` is there once it has been made.
fn check_phase<T>(name: &Str, module: Option<&Module>, result: PyResult<T>) -> PyResult<T> {
    let phase = if module.is_some() { "execution" } else { "creation" };
    let repr = module.filter(|_| versions::HAS_UNIFIED_SLOTS).map(|module| ReprOf(module));
    let (kind, name): (_, &dyn Piece) = repr.as_ref().map_or(("module ", &name), |repr| ("", repr));
    match (&result, indicator::is_set()) {
        (Err(_), false) => Err(raise!(
            SystemError,
            "{} of {}{} failed without setting an exception",
            phase,
            kind,
            name
        )),
        (Ok(_), true) => Err(indicator::raise_from(|| {
            raise!(SystemError, "{} of module {} raised unreported exception", phase, name)
        })),
        _ => result,
    }
}

impl ModuleDefinition {
    /// Makes the definition an object, as `PyModuleDef_Init` does.
    ///
    /// # Safety
    /// The definition is as the manual describes, and outlives its modules.
    pub unsafe fn adopt(definition: NonNull<PyModuleDef>) -> Self {
        // SAFETY: the caller's promise.
        unsafe {
            (*definition.as_ptr()).m_base.ob_base = Object::immortal_header(&MODULE_DEFINITION_TYPE)
        };
        Self(definition)
    }

    /// The definition that an init function returned, if that is what it is.
    pub fn from_object(object: &Object) -> Option<Self> {
        NonNull::new(object.as_ptr().cast())
            .filter(|_| object.is_a(&MODULE_DEFINITION_TYPE))
            .map(Self)
    }

    /// The definition that a module was made from.
    pub fn of(module: &Module) -> Option<Self> {
        NonNull::new(module.definition.get()).map(Self)
    }

    /// Runs an init function, in which `PyModule_Create` completes a module's name to `full_name`.
    pub fn while_importing<T>(full_name: &Str, init: impl FnOnce() -> T) -> T {
        let outer = BEING_IMPORTED.get();
        BEING_IMPORTED.set(full_name.owned());
        let result = init();
        BEING_IMPORTED.set(outer);
        result
    }

    pub fn has_slots(self) -> bool {
        !self.fields().m_slots.is_null()
    }

    /// Whether its module keeps its state in C globals, and so can be initialised only once.
    pub fn has_global_state(self) -> bool {
        self.fields().m_size == -1
    }

    pub fn as_object(&self) -> &Object {
        // SAFETY: `adopt` wrote the header.
        unsafe { self.0.cast().as_ref() }
    }

    fn fields(self) -> PyModuleDef {
        // SAFETY: the promise made to `adopt`.
        unsafe { self.0.read() }
    }

    fn slots(&self) -> impl Iterator<Item = PyModuleDef_Slot> {
        // SAFETY: the promise made to `adopt`.
        let rows = unsafe { rows(self.fields().m_slots, |row| row.slot == 0) };
        rows.map(|row| PyModuleDef_Slot { slot: versions::module_slot(row.slot), ..*row })
    }

    fn allocate_state(self, module: &Module) -> PyResult<()> {
        let state =
            memory::domains::OBJECT.allocate_zeroed(1, self.fields().m_size.cast_unsigned());
        module.state.set(NonNull::new(state).ok_or_else(indicator::no_memory)?.as_ptr().cast());
        Ok(())
    }

    fn add_functions_and_doc(self, target: &Object, name: &Str) -> PyResult<()> {
        // SAFETY: the promise made to `adopt`.
        let (functions, doc) = unsafe {
            (Method::table(self.fields().m_methods), optional_c_str(self.fields().m_doc))
        };
        add_functions(target, name, functions)?;
        doc.map_or(Ok(()), |doc| {
            target
                .set_attribute(name!("__doc__"), Some(Str::from_utf8(doc.to_bytes())?.as_object()))
        })
    }

    /// As `PyModule_Create2`.
    pub fn create(self, api_version: c_int) -> PyResult<Owned<Module>> {
        // SAFETY: the promise made to `adopt`.
        let name = unsafe { optional_c_str(self.fields().m_name) }
            .ok_or_else(|| raise!(SystemError, "PyModule_Create: m_name must not be NULL"))?;
        check_api_version(&name, api_version)?;
        if self.has_slots() {
            return Err(raise!(
                SystemError,
                "module {}: PyModule_Create is incompatible with m_slots",
                name
            ));
        }
        let name = qualified(Str::from_utf8(name.to_bytes())?)?;
        let module = Module::new(&name)?;
        if self.fields().m_size > 0 {
            self.allocate_state(&module)?;
        }
        self.add_functions_and_doc(&module, &name)?;
        module.definition.set(self.0.as_ptr());
        Ok(module)
    }

    fn check_slots(self, name: &Str) -> PyResult<()> {
        for (index, row) in self.slots().enumerate() {
            let (excess, constant) = match row.slot {
                abi::Py_mod_exec => continue,
                abi::Py_mod_create => ("multiple create slots", "create"),
                abi::Py_mod_multiple_interpreters => {
                    ("more than one 'multiple interpreters' slots", "multiple_interpreters")
                }
                abi::Py_mod_gil => ("more than one 'gil' slot", "gil"),
                unknown if versions::HAS_UNIFIED_SLOTS => {
                    return Err(raise!(SystemError, "unknown module slot ID {}", unknown));
                }
                unknown => {
                    return Err(raise!(
                        SystemError,
                        "module {} uses unknown slot ID {}",
                        name,
                        unknown
                    ));
                }
            };
            if self.slots().take(index).any(|earlier| earlier.slot == row.slot) {
                return Err(match versions::HAS_UNIFIED_SLOTS {
                    true => raise!(
                        SystemError,
                        "module {} has multiple Py_mod_{} ({}) slots",
                        name,
                        constant,
                        row.slot
                    ),
                    false => raise!(SystemError, "module {} has {}", name, excess),
                });
            }
        }
        Ok(())
    }

    /// The first phase, as `PyModule_FromDefAndSpec2`.
    pub fn create_from_spec(self, spec: &Object, api_version: c_int) -> PyResult<Owned> {
        let name: Owned<Str> = spec
            .attribute(name!("name"))?
            .downcast_into()
            .map_err(|_| indicator::bad_argument())?;
        let fields = self.fields();
        check_api_version(&name, api_version)?;
        if fields.m_size < 0 {
            return Err(raise!(
                SystemError,
                "module {}: m_size may not be negative for multi-phase initialization",
                name
            ));
        }
        self.check_slots(&name)?;
        let made =
            match self.slots().find(|row| row.slot == abi::Py_mod_create && !row.value.is_null()) {
                // SAFETY: the slot's number gives its signature, and it returns a new reference or
                // NULL.
                Some(row) => check_phase(&name, None, unsafe {
                    Owned::from_result(transmute::<*mut c_void, Create>(row.value)(
                        spec.as_ptr(),
                        self.0.as_ptr(),
                    ))
                })?,
                None => Module::new(&name)?.into_object(),
            };
        if let Some(module) = made.downcast::<Module>() {
            // Another definition's state is no use to this one.
            // SAFETY: the state is NULL, or a block that the module owns.
            unsafe { memory::free(module.state.replace(null_mut()).cast()) };
            module.definition.set(self.0.as_ptr());
        } else if fields.m_size > 0
            || fields.m_traverse.is_some()
            || fields.m_clear.is_some()
            || fields.m_free.is_some()
        {
            return Err(raise!(
                SystemError,
                "module {} is not a module object, but requests module state",
                name
            ));
        } else if self.slots().any(|row| row.slot == abi::Py_mod_exec) {
            return Err(raise!(
                SystemError,
                "module {} specifies execution slots, but did not create a ModuleType instance",
                name
            ));
        }
        self.add_functions_and_doc(&made, &name)?;
        Ok(made)
    }

    /// The second phase, as `PyModule_ExecDef`.
    pub fn execute(self, module: &Module) -> PyResult<()> {
        let name = module.name()?;
        if self.fields().m_size >= 0 && module.state.get().is_null() {
            self.allocate_state(module)?;
        }
        self.slots().try_for_each(|row| match row.slot {
            abi::Py_mod_exec => {
                // SAFETY: the slot's number gives its signature.
                let status = unsafe {
                    transmute::<*mut c_void, Option<Execute>>(row.value).map_or(0, |execute| {
                        watch::initialize(
                            execute as usize,
                            || execute(module.as_ptr()),
                            |&status| status == 0,
                        )
                    })
                };
                check_phase(&name, Some(module), if status == 0 { Ok(()) } else { Err(Raised) })
            }
            abi::Py_mod_create | abi::Py_mod_multiple_interpreters | abi::Py_mod_gil => Ok(()),
            unknown => Err(raise!(
                SystemError,
                "module {} initialized with unknown slot {}",
                name,
                unknown
            )),
        })
    }
}
