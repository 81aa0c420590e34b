//! Lines of source files.

use pyerr_runtime::prelude::*;

/// As `PyErr_ProgramTextObject`.
pub fn program_text(_filename: &Object, _line: c_int) -> Option<Owned<Str>> {
    todo!()
}

/// As `linecache.getline`.
pub fn cached_line(_filename: &Str, _line: isize) -> PyResult<Option<Owned<Str>>> {
    todo!()
}

/// Appends a line, if it can be read, as libpython's C code shows it under a traceback entry or a warning.
pub fn write_indented_line(
    _text: &mut Text,
    _filename: &Str,
    _line: c_int,
    _indent: usize,
) -> PyResult<()> {
    todo!()
}
