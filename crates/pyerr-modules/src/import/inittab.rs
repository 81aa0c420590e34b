//! The modules that are linked into the program.

use core::cell::RefCell;
use std::ffi::CString;

use pyerr_runtime::prelude::*;

use super::InitFunction;

static REGISTERED: Global<RefCell<Vec<(CString, InitFunction)>>> =
    Global::new(RefCell::new(Vec::new()));

/// Makes a module importable, in this run and all later ones.
pub fn register(name: &CStr, init: InitFunction) {
    extern "C" fn forget_all() {
        REGISTERED.take();
    }
    if REGISTERED.borrow().is_empty() {
        // SAFETY: the function touches only this list. Freeing it keeps leak checkers quiet.
        unsafe { libc::atexit(forget_all) };
    }
    REGISTERED.borrow_mut().push((name.to_owned(), init));
}

/// The first registration of a name wins.
pub fn find(name: &Str) -> Option<InitFunction> {
    let is_named = |known: &CStr| known.to_str().is_ok_and(|known| name.is_text(known));
    REGISTERED.borrow().iter().find(|(known, _)| is_named(known)).map(|&(_, init)| init)
}
