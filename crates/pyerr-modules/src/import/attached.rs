//! The module that stands for each single-phase definition, which `PyState_FindModule` finds.

use core::cell::RefCell;

use pyerr_runtime::abi::PyModuleDef;
use pyerr_runtime::lifecycle;
use pyerr_runtime::prelude::*;

/// A program has few of them, so a search beats a hash.
static MODULES: Global<RefCell<Vec<(*const PyModuleDef, Owned)>>> =
    Global::new(RefCell::new(Vec::new()));

pub fn find(definition: *const PyModuleDef) -> Option<Borrowed> {
    MODULES.borrow().iter().find(|(key, _)| *key == definition).map(|(_, module)| module.borrowed())
}

/// No module detaches the one that is there.
pub fn set(definition: *const PyModuleDef, module: Option<&Object>) {
    let _released_after_the_borrow = {
        let mut modules = MODULES.borrow_mut();
        if modules.is_empty() {
            lifecycle::on_stop(|| drop(MODULES.take()));
        }
        let old = modules.iter().position(|(key, _)| *key == definition);
        modules.extend(module.map(|module| (definition, module.owned())));
        old.map(|index| modules.remove(index))
    };
}
