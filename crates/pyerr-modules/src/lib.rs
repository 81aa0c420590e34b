//! What extension modules need around the exception core.

pub mod build_value;
pub mod import;
pub mod parse;
