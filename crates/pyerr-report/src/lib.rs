//! Telling people about errors: tracebacks, unraisable errors, warnings and source lines.

pub mod printing;
mod signature;
pub mod source;
pub mod warnings;
