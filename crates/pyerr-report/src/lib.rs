//! Telling people about errors: tracebacks, unraisable errors, warnings and source lines.

pub mod printing;
pub mod source;
pub mod warnings;
