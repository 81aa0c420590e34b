//! The interpreter's shared state: `sys`, the imported modules and the standard streams.

mod builtins;
mod environment;
mod import;
mod modules;
mod output;
mod stream;
mod string_io;
mod sys;
mod version;
mod writing;

pub use builtins::builtins;
pub use import::{InitFunction, import, register_builtin};
pub(crate) use modules::release_modules;
pub use modules::{add_module, imported_module, modules};
pub use sys::{attribute, attributes, required_attribute, set_attribute};
pub(crate) use writing::flush_standard_streams;
pub use writing::{Standard, flush, is_native_stream, write, write_stderr, write_str};

use crate::prelude::*;

pub(crate) static TYPES: &[&Type] = &[
    &stream::STREAM_TYPE,
    &string_io::STRING_IO_TYPE,
    &version::VERSION_INFO_TYPE,
    &modules::SPEC_TYPE,
    &modules::IMPORTER_TYPE,
];

/// Notes the environment. No object is made, unless PYTHONWARNINGS has entries to check.
pub(crate) fn start() {
    environment::capture();
    if environment::get().warning_options.is_some() && import(name!("warnings")).is_err() {
        crate::hooks::report_unraisable(|| {
            Str::new("Exception ignored while applying PYTHONWARNINGS")
        });
    }
}
