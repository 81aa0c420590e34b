//! Parsing arguments.
