//! The interpreter's shared state: `sys`, the imported modules and the standard streams.

use crate::prelude::*;

pub(crate) static TYPES: &[&Type] = &[];

/// Flushes `sys.stdout` and `sys.stderr`, if they were ever made. Returns whether that worked.
pub(crate) fn flush_standard_streams() -> bool {
    true
}

/// Empties and releases the imported modules, at exit.
pub(crate) fn release_modules() {}

/// An attribute of `sys`.
pub fn attribute(_name: &Str) -> PyResult<Option<Owned>> {
    todo!()
}

/// No value deletes.
pub fn set_attribute(_name: &Str, _value: Option<&Object>) -> PyResult<()> {
    todo!()
}

pub fn import(_name: &Str) -> PyResult<Owned> {
    todo!()
}

/// Writes to any file object, as `PyFile_WriteString` does; straight through if it is one of ours.
pub fn write(_file: &Object, _text: &Text) -> PyResult<()> {
    todo!()
}

pub fn flush(_file: &Object) -> PyResult<()> {
    todo!()
}

/// Whether `file` is one of our own streams, where nobody can count the writes.
pub fn is_native_stream(_file: &Object) -> bool {
    todo!()
}

/// Writes to `sys.stderr`, or else to C's, as `PySys_WriteStderr` does. Keeps any error that is set.
pub fn write_stderr(_text: &Text) {
    todo!()
}
