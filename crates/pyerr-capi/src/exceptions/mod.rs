//! Exception classes and their instances.

mod errno;
mod import_errors;
mod objects;
mod syntax_errors;
mod unicode_errors;
