//! The one table that connects the runtime to the crates above it. The C library, the Rust layer
//! and the fuzz targets all start with it.

use pyerr_modules::import;
use pyerr_modules::memory_view::special_methods;
use pyerr_report::{printing, source, warnings};
use pyerr_runtime::hooks::{Hooks, NativeModule};

pub static HOOKS: Hooks = Hooks {
    warn: warnings::warn,
    write_unraisable: printing::write_unraisable,
    program_text: source::program_text,
    add_sys_hooks: printing::add_sys_hooks,
    import: import::import,
    lend_view: special_methods::lend_view,
    return_view: special_methods::return_view,
    format: pyerr_modules::formatting::format_value,
    interpolate: pyerr_modules::formatting::interpolate,
    modules: &[
        NativeModule { name: "traceback", create: printing::create_traceback_module },
        NativeModule { name: "warnings", create: warnings::create_module },
    ],
    builtins: pyerr_modules::BUILTINS,
    types: &[pyerr_modules::TYPES, import::TYPES, printing::TYPES, warnings::TYPES],
};
