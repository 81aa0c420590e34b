//! Starting the runtime, and the proof that a thread may use it.

use std::marker::PhantomData;
use std::sync::Once;

use pyerr_report::{printing, source, warnings};
use pyerr_runtime::hooks::{Hooks, NativeModule};
use pyerr_runtime::prelude::*;
use pyerr_runtime::thread::{self, gil};
use pyerr_runtime::{lifecycle, system};

/// Proof that this thread holds the global lock. All that is made from it has its lifetime.
#[derive(Clone, Copy, Debug)]
pub struct Gil<'gil>(PhantomData<&'gil *mut ()>);

/// Runs `work` with the global lock held. Any thread may call this, and calls may nest.
///
/// The first call starts the runtime. As in CPython, that sets the C locale's `LC_CTYPE` from the
/// environment. It installs no signal handler.
pub fn with_gil<R>(work: impl for<'gil> FnOnce(Gil<'gil>) -> R) -> R {
    static START: Once = Once::new();
    START.call_once(|| {
        printing::read_environment();
        lifecycle::start(&HOOKS);
        gil::detach();
    });
    let _hold = Hold { was_held: gil::ensure().expect("out of memory") };
    work(Gil(PhantomData))
}

/// Gives the lock back, even after a panic.
struct Hold {
    was_held: bool,
}

impl Drop for Hold {
    fn drop(&mut self) {
        gil::release(thread::current(), self.was_held);
    }
}

static HOOKS: Hooks = Hooks {
    warn: warnings::warn,
    write_unraisable: printing::write_unraisable,
    program_text: source::program_text,
    add_sys_hooks: printing::add_sys_hooks,
    import: import_native,
    modules: &[
        NativeModule { name: "traceback", create: printing::create_traceback_module },
        NativeModule { name: "warnings", create: warnings::create_module },
    ],
    types: &[printing::TYPES, warnings::TYPES],
};

/// A Rust program has none of the C functions, so it can load no extension module.
fn import_native(name: &Str) -> PyResult<Owned> {
    if let Some(module) = system::imported_module(name)? {
        return Ok(module);
    }
    let module = system::native_module(name)?
        .ok_or_else(|| raise!(ModuleNotFoundError, "No module named {}", ReprOf(name)))?;
    system::modules()?.set(name, &module)?;
    Ok(module)
}
