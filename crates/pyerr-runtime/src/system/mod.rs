//! The interpreter's shared state: `sys`, the imported modules and the standard streams.

mod builtins;
mod environment;
mod modules;
mod output;
mod spec;
mod stream;
mod string_io;
mod sys;
mod version;
mod writing;

pub use builtins::builtins;
pub(crate) use modules::release_modules;
pub use modules::{add_module, import, imported_module, modules, native_module};
pub use spec::{NAMESPACE_LOADER_TYPE, Spec};
pub use sys::{attribute, attributes, required_attribute, set_attribute};
pub(crate) use writing::flush_standard_streams;
pub use writing::{Standard, flush, is_native_stream, write, write_stderr, write_str};

use crate::prelude::*;

pub(crate) static TYPES: &[&Type] = &[
    &stream::STREAM_TYPE,
    &string_io::STRING_IO_TYPE,
    &version::VERSION_INFO_TYPE,
    &spec::SPEC_TYPE,
    &spec::IMPORTER_TYPE,
    &NAMESPACE_LOADER_TYPE,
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
