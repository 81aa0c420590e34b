//! Parsing arguments.

mod parsing;
