//! Tracebacks and source lines.

use pyerr_report::{printing, source};
use pyerr_runtime::frames::{self, Frame};
use pyerr_runtime::prelude::*;

/// Puts an entry for `frame` in front of the traceback of the error that is set.
#[export]
fn PyTraceBack_Here(frame: &Frame) -> PyResult<()> {
    frames::add_entry(frame)
}

/// Puts an entry for a place in C code in front of the traceback of the error that is set.
#[export]
fn _PyTraceback_Add(function: &CStr, filename: &CStr, line: c_int) {
    _ = frames::add_place(function, filename, line);
}

/// Writes a traceback to a file object. A NULL traceback writes nothing.
#[export]
fn PyTraceBack_Print(traceback: Option<&Object>, file: Option<&Object>) -> PyResult<()> {
    traceback.map_or(Ok(()), |traceback| printing::print_traceback(traceback, file))
}

/// Reads a line of a source file, counting from 1. Returns NULL, with no error, if it cannot.
#[export]
fn PyErr_ProgramText(filename: Option<&CStr>, line: c_int) -> Option<Owned<Str>> {
    let filename = Str::from_path(filename?.to_bytes()).map_err(Raised::ignore).ok()?;
    source::program_text(&filename, line)
}

/// As `PyErr_ProgramText`, for a file name that is an object.
#[export]
fn PyErr_ProgramTextObject(filename: Option<&Object>, line: c_int) -> Option<Owned<Str>> {
    source::program_text(filename?, line)
}
