//! Strings and bytes.
