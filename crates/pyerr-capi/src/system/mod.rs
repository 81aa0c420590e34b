//! `sys`, files and importing.
