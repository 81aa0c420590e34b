//! What the runtime needs from the crates above it, installed at start-up.

use core::cell::Cell;

use crate::prelude::*;

/// A module that is written in Rust, and made when it is first imported.
pub struct NativeModule {
    pub name: &'static str,
    pub create: fn() -> PyResult<Owned>,
}

pub struct Hooks {
    /// Issues a warning of a category, as `PyErr_WarnEx` does.
    pub warn: fn(category: &Type, message: &Str) -> PyResult<()>,
    /// Reports and clears the error that is set. `message` starts with "Exception ignored".
    pub write_unraisable: fn(message: Option<&Str>, culprit: Option<&Object>),
    /// Reads one line of a source file, as `PyErr_ProgramTextObject` does.
    pub program_text: fn(filename: &Object, line: c_int) -> Option<Owned<Str>>,
    /// Adds `excepthook` and `unraisablehook` to the attributes of `sys`.
    pub add_sys_hooks: fn(sys: &Dict) -> PyResult<()>,
    /// Imports a module by its full name, as `PyImport_ImportModule` does.
    pub import: fn(name: &Str) -> PyResult<Owned>,
    /// The method `__buffer__`: a memoryview of what `lend` gives for these flags.
    pub lend_view: fn(exporter: &Object, flags: c_int, lend: abi::getbufferproc) -> PyResult<Owned>,
    /// The method `__release_buffer__`, which takes such a memoryview.
    pub return_view: fn(exporter: &Object, view: &Object) -> PyResult<()>,
    /// The `__format__` of a str, an int or a float.
    pub format: fn(value: &Object, specifier: &Object) -> PyResult<Owned<Str>>,
    /// Python's `format % values`.
    pub interpolate: fn(format: &Str, values: &Object) -> PyResult<Owned<Str>>,
    pub modules: &'static [NativeModule],
    /// The static types that are defined outside this crate.
    pub types: &'static [&'static [&'static Type]],
    /// Those of them that `builtins` has a name for.
    pub builtins: &'static [&'static Type],
}

static INSTALLED: Global<Cell<Option<&'static Hooks>>> = Global::new(Cell::new(None));

pub(crate) fn install(hooks: &'static Hooks) {
    INSTALLED.set(Some(hooks));
}

pub fn get() -> &'static Hooks {
    INSTALLED.get().unwrap_or_else(|| crate::thread::missing_state())
}

pub fn warn(category: &Type, message: &Str) -> PyResult<()> {
    (get().warn)(category, message)
}

/// Reports and clears an error that no caller can receive. `describe` runs with the error set aside.
#[cold]
pub fn report_unraisable(describe: impl FnOnce() -> PyResult<Owned<Str>>) {
    let message = indicator::preserving(|| describe().ok());
    (get().write_unraisable)(message.as_deref(), None);
}
