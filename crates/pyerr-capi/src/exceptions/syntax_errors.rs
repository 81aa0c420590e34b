//! Giving an error a place in a source file.

use pyerr_runtime::exceptions::{Location, locate_error};
use pyerr_runtime::prelude::*;

fn locate_in_path(path: Option<&CStr>, location: Location) {
    let filename = indicator::preserving(|| Str::from_path(path?.to_bytes()).ok());
    locate_error(filename.as_deref().map(Str::as_object), location);
}

/// Gives the error that is set a file, a line, and that line's text if the file can be read. An
/// error that is no SyntaxError gains the attributes of one.
#[export]
fn PyErr_SyntaxLocation(filename: Option<&CStr>, line: c_int) {
    locate_in_path(filename, Location::point(line, -1));
}

/// As `PyErr_SyntaxLocation`, with a column, which is unknown if negative.
#[export]
fn PyErr_SyntaxLocationEx(filename: Option<&CStr>, line: c_int, column: c_int) {
    locate_in_path(filename, Location::point(line, column));
}

/// As `PyErr_SyntaxLocationEx`, with the file name as an object.
#[export]
fn PyErr_SyntaxLocationObject(filename: Option<&Object>, line: c_int, column: c_int) {
    locate_error(filename, Location::point(line, column));
}

/// As `PyErr_SyntaxLocationObject`, with the end of the range too.
#[export]
fn PyErr_RangedSyntaxLocationObject(
    filename: Option<&Object>,
    line: c_int,
    column: c_int,
    end_line: c_int,
    end_column: c_int,
) {
    locate_error(filename, Location { line, column, end_line, end_column });
}
