//! Objects, types, calls and modules.
