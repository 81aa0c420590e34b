//! Tracebacks, and the frames and code objects that they name.

use crate::prelude::*;

pub(crate) static TYPES: &[&Type] = &[&TRACEBACK_TYPE];

#[unsafe(export_name = "PyTraceBack_Type")]
pub static TRACEBACK_TYPE: Type = Type::define(c"traceback").build();

#[repr(C)]
pub struct Traceback {
    header: Object,
}
view!(Traceback: Object, |object| object.is_exactly(&TRACEBACK_TYPE));
