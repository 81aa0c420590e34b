//! Printing exceptions.
//!
//! libpython has two printers, and so do we. The `full` one is its `traceback` module. The `plain`
//! one is its C code: it serves `PyTraceBack_Print` and unraisable errors, and takes over whenever
//! the full one fails.

mod display;
mod environment;
mod full;
mod output;
mod places;
mod plain;
mod traceback_module;
mod uncaught;
mod unraisable;

pub use display::display;
pub use environment::read_environment;
pub use plain::print_traceback;
use pyerr_runtime::prelude::*;
use pyerr_runtime::types::new_module;
pub use traceback_module::create_traceback_module;
pub use uncaught::print_pending;
pub use unraisable::write_unraisable;

pub static TYPES: &[&Type] = &[&unraisable::HOOK_ARGUMENT_TYPE];

/// Adds the default hooks to the attributes of `sys`, under both their names.
pub fn add_sys_hooks(sys: &Dict) -> PyResult<()> {
    static HOOKS: &[Method] = &[uncaught::EXCEPTHOOK, unraisable::UNRAISABLEHOOK, Method::END];
    let hooks = new_module(name!("sys"), HOOKS)?;
    for names in [
        [name!("excepthook"), name!("__excepthook__")],
        [name!("unraisablehook"), name!("__unraisablehook__")],
    ] {
        let hook = hooks.attribute(names[0])?;
        names.into_iter().try_for_each(|name| sys.set(name, &hook))?;
    }
    Ok(())
}

/// An attribute of `sys`. A report goes on without one that cannot be had.
fn sys_attribute(name: &Str) -> Option<Owned> {
    pyerr_runtime::system::attribute(name).map_err(Raised::ignore).ok()?
}

/// Python's `None` as Rust's.
fn unless_none(object: Option<Owned>) -> Option<Owned> {
    object.filter(|object| !object.is_none())
}

/// Whether the classes of a module are shown without its name.
fn is_implied_module(module: &Str) -> bool {
    module.is_text("builtins") || module.is_text("__main__")
}

/// How an exception leads to the one before it.
#[derive(Clone, Copy)]
enum Link {
    Cause,
    Context,
}

impl Link {
    fn sentence(self) -> &'static str {
        match self {
            Self::Cause => "The above exception was the direct cause of the following exception:\n",
            Self::Context => {
                "During handling of the above exception, another exception occurred:\n"
            }
        }
    }
}
