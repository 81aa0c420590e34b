//! BaseException: the fields that every exception starts with.

use core::cell::Cell;

use crate::prelude::*;

#[repr(C)]
pub struct Exception {
    header: Object,
    pub dict: Field<Dict>,
    pub args: Field,
    pub notes: Field,
    pub traceback: Field,
    pub context: Field,
    pub cause: Field,
    pub suppress_context: Cell<c_char>,
}

view!(Exception: Object, |object| object.class().has_flag(abi::Py_TPFLAGS_BASE_EXC_SUBCLASS));
same_layout!(
    Exception,
    abi::PyBaseExceptionObject,
    dict = dict,
    args = args,
    notes = notes,
    traceback = traceback,
    context = context,
    cause = cause,
    suppress_context = suppress_context
);
container!(Exception { dict, args, notes, traceback, cause, context });

impl Exception {
    pub fn set_cause(&self, cause: Option<Owned>) {
        self.suppress_context.set(1);
        self.cause.set(cause);
    }

    pub fn add_note(&self, _note: &Str) -> PyResult<()> {
        todo!()
    }
}
