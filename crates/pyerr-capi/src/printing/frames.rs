//! The code objects and frames that traceback entries are made of.

use pyerr_runtime::frames::{Code, Frame};
use pyerr_runtime::prelude::*;

/// Makes a code object that only names a function and a line of a file.
#[export]
fn PyCode_NewEmpty(filename: &CStr, function: &CStr, first_line: c_int) -> PyResult<Owned<Code>> {
    Code::new(filename, function, first_line)
}

/// The line of the instruction at a byte offset, or -1.
#[export]
fn PyCode_Addr2Line(code: &Code, offset: c_int) -> c_int {
    code.line_at(offset)
}

/// Makes a frame for `PyTraceBack_Here`.
#[export]
fn PyFrame_New(
    _state: *mut abi::PyThreadState,
    code: &Code,
    globals: &Object,
    locals: Option<&Object>,
) -> PyResult<Owned<Frame>> {
    let globals = globals.downcast().ok_or_else(|| indicator::bad_internal_call())?;
    Frame::new(code, Some(globals), locals)
}

/// The frame's code object.
#[export]
fn PyFrame_GetCode(frame: &Frame) -> Owned<Code> {
    frame.code()
}

/// The frame's line.
#[export]
fn PyFrame_GetLineNumber(frame: &Frame) -> c_int {
    frame.line()
}

/// The byte offset of the frame's instruction.
#[export]
fn PyFrame_GetLasti(_frame: &Frame) -> c_int {
    Frame::OFFSET
}

/// The calling frame: NULL, since a frame made from C has no caller.
#[export]
fn PyFrame_GetBack(_frame: &Frame) -> Option<Constant<Frame>> {
    None
}

/// The frame's `f_globals`.
#[export]
fn PyFrame_GetGlobals(frame: &Frame) -> PyResult<Owned<Dict>> {
    frame.globals()
}

/// The frame's `f_locals`.
#[export]
fn PyFrame_GetLocals(frame: &Frame) -> PyResult<Owned> {
    frame.locals()
}

/// The frame's `f_builtins`.
#[export]
fn PyFrame_GetBuiltins(frame: &Frame) -> PyResult<Owned> {
    frame.builtins()
}

/// The frame that is running: NULL, as in libpython while no Python code runs.
#[export]
fn PyEval_GetFrame() -> Option<Constant<Frame>> {
    None
}

/// The frame that a thread is running: NULL, as in libpython while no Python code runs.
#[export]
fn PyThreadState_GetFrame(_state: *mut abi::PyThreadState) -> Option<Constant<Frame>> {
    None
}
