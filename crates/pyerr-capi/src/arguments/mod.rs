//! Parsing arguments.

mod clinic;
mod files;
mod integers;
mod parsing;
