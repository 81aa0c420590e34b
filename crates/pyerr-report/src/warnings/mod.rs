//! Warnings: filtering them, showing them, and the `warnings` module.

mod action;
mod catcher;
mod filters;
mod issue;
mod module;
pub mod option;
mod pattern;
mod record;
pub mod regex;
mod registry;
mod settings;
mod show;
mod startup;

pub use issue::{Place, Warning};
pub use module::create_module;
use pyerr_runtime::prelude::*;

pub static TYPES: &[&Type] =
    &[&pattern::PATTERN_TYPE, &record::RECORD_TYPE, &catcher::CATCHER_TYPE];

pub fn warn(category: &Type, message: &Str) -> PyResult<()> {
    Warning { category, message, source: None }.issue()
}
